@echo off
rem Starts Plankton on Windows. This launcher is untested. JAVA_HOME picks the Java, and JAVA_OPTS adds to its options.
setlocal
set "INSTALL=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=80 -Djava.awt.headless=true "-Dplankton.home=%INSTALL%" ^
  "-Dplankton.launcher=%~f0" %JAVA_OPTS% -jar "%INSTALL%\lib\plankton.jar" %*
exit /b %ERRORLEVEL%

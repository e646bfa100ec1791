<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>plankton</groupId>
    <artifactId>plankton-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>plankton-codenarc</artifactId>
  <packaging>pom</packaging>
  <name>Plankton's Groovy linter</name>
  <description>CodeNarc, as a module of its own, so that a parallel build runs it while the engine compiles.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>codenarc</id>
            <phase>validate</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <taskdef name="codenarc" classname="org.codenarc.ant.CodeNarcTask"/>
                <codenarc ruleSetFiles="file:${project.basedir}/codenarc.groovy" failOnError="true"
                          maxPriority1Violations="0" maxPriority2Violations="0" maxPriority3Violations="0">
                  <report type="console"/>
                  <fileset dir="${project.basedir}/.."
                           includes="*/src/*/groovy/**/*.groovy,scripts/**/*.groovy,cases/**/*.groovy"/>
                </codenarc>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>org.codenarc</groupId>
            <artifactId>CodeNarc</artifactId>
            <version>3.7.0-groovy-4.0</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>

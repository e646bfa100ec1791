package plankton.dsl.report

import groovy.json.JsonSlurper
import java.nio.file.Files
import java.nio.file.Path
import java.util.concurrent.TimeUnit

/** Opens a report in a real headless browser. */
class Chromium {
    /** Virtual time runs timers but paints no frames, so frame requests become timers. */
    private static final String PRELUDE = '''<script>
        const errors = [];
        addEventListener('error', event => errors.push(event.message));
        addEventListener('securitypolicyviolation', event => errors.push(event.blockedURI));
        requestAnimationFrame = action => setTimeout(action);
        cancelAnimationFrame = id => clearTimeout(id);
        </script>'''

    static boolean isWanted() {
        System.getenv('CI') || System.getenv('PATH').split(File.pathSeparator).any { Files.isExecutable(Path.of(it, 'chromium')) }
    }

    /** What drive.js saw. The report is copied, alone, to another folder. */
    static Map drive(Path report, Path scratch) {
        def driver = "<script>${Chromium.getResource('/report/drive.js').getText('UTF-8')}</script>"
        def html = Files.readString(report).replace('<body>', '<body>' + PRELUDE).replace('</body>', driver + '</body>')
        def page = Files.writeString(Files.createDirectories(scratch).resolve('page.html'), html)
        def (dom, log) = ['dom.html', 'log.txt'].collect { scratch.resolve(it).toFile() }
        def browser = new ProcessBuilder(
                'chromium', '--headless', '--no-sandbox', '--disable-gpu', '--disable-background-networking',
                '--disable-component-update', '--no-first-run', '--window-size=1200,1000', '--virtual-time-budget=20000',
                '--user-data-dir=' + scratch.resolve('profile'), '--dump-dom', page.toUri().toString())
                .redirectOutput(dom).redirectError(log).start()
        try {
            assert browser.waitFor(3, TimeUnit.MINUTES), log.text
        } finally {
            browser.destroy()
        }
        def seen = dom.getText('UTF-8') =~ /SEEN:(%7B\S*):SEEN/
        assert seen.find(), log.text
        new JsonSlurper().parseText(URLDecoder.decode(seen.group(1), 'UTF-8')) as Map
    }
}

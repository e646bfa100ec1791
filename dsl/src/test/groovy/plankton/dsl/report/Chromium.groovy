package plankton.dsl.report

import groovy.json.JsonOutput
import groovy.json.JsonSlurper
import java.net.http.HttpClient
import java.net.http.WebSocket
import java.nio.file.Files
import java.nio.file.Path
import java.util.concurrent.BlockingQueue
import java.util.concurrent.CompletionStage
import java.util.concurrent.LinkedBlockingQueue
import java.util.concurrent.TimeUnit

/** A real headless browser with one tab, worked through its DevTools protocol as a reader would work it. */
class Chromium implements Closeable, WebSocket.Listener {
    private static final int PATIENCE_SECONDS = 120
    private static final String PRELUDE = '''
        window.errors = [];
        addEventListener('error', event => errors.push(event.message));
        addEventListener('securitypolicyviolation', event => errors.push(event.blockedURI));'''

    private final Path downloads
    private final Process process
    private final WebSocket socket
    private final BlockingQueue<Map> replies = new LinkedBlockingQueue<>()
    private final StringBuilder partial = new StringBuilder()
    private int calls

    Chromium(Path scratch) {
        downloads = Files.createDirectories(scratch.resolve('downloads'))
        def port = scratch.resolve('profile/DevToolsActivePort')
        process = new ProcessBuilder(
                'chromium', '--headless', '--disable-gpu', '--disable-background-networking', '--disable-component-update',
                *(System.getProperty('user.name') == 'root' ? ['--no-sandbox'] : []), '--no-first-run', '--window-size=1200,1000',
                '--remote-debugging-port=0', '--user-data-dir=' + port.parent, 'about:blank')
                .redirectErrorStream(true).redirectOutput(scratch.resolve('log.txt').toFile()).start()
        def address = await { Files.exists(port) && port.readLines().size() > 1 ? "http://127.0.0.1:${port.readLines()[0]}/json" : null }
        def tab = await { new JsonSlurper().parseText(address.toURL().text).find { it.type == 'page' } }
        socket = HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(tab.webSocketDebuggerUrl.toURI(), this).join()
        send('Page.enable')
        send('Page.addScriptToEvaluateOnNewDocument', [source: PRELUDE])
        send('Browser.setDownloadBehavior', [behavior: 'allow', downloadPath: downloads.toString()])
    }

    static boolean isWanted() {
        System.getenv('CI') || System.getenv('PATH').split(File.pathSeparator).any { Files.isExecutable(Path.of(it, 'chromium')) }
    }

    /** The first result that is true in Groovy's sense. */
    static await(Closure attempt) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS)
        def result = attempt()
        while (!result) {
            assert System.nanoTime() < deadline
            Thread.sleep(20)
            result = attempt()
        }
        result
    }

    @Override
    CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
        partial.append(text)
        if (last) {
            replies.add(new JsonSlurper().parseText(partial.toString()) as Map)
            partial.length = 0
        }
        from.request(1)
        null
    }

    Map send(String method, Map parameters = [:]) {
        socket.sendText(JsonOutput.toJson([id: ++calls, method: method, params: parameters]), true).join()
        def reply = [:]
        while (reply.id != calls) {
            reply = replies.poll(PATIENCE_SECONDS, TimeUnit.SECONDS)
            assert reply != null, "no reply to $method"
        }
        reply.result ?: [:]
    }

    def evaluate(String script) {
        def result = send('Runtime.evaluate', [expression: script, returnByValue: true, awaitPromise: true])
        assert !result.exceptionDetails
        result.result?.value
    }

    String textOf(String selector) {
        evaluate("document.querySelector('$selector').textContent")
    }

    void open(Path page) {
        send('Page.navigate', [url: page.toUri().toString()])
        awaitPage(page)
    }

    void goBackTo(Path page) {
        evaluate('history.back()')
        awaitPage(page)
    }

    /** Until all that the page has asked to draw is drawn. */
    void settle() {
        evaluate('new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))')
    }

    void choose(String id, value) {
        evaluate("""{
            const control = Object.assign(document.getElementById('$id'), { value: ${JsonOutput.toJson(value)} });
            ['input', 'change'].forEach(type => control.dispatchEvent(new Event(type)));
        }""")
    }

    /** Moves the mouse to a place within an element, in pixels from its corner or else at its middle, and may click. */
    void point(String element, List offset = null, boolean click = false) {
        evaluate("${element}.scrollIntoView({ block: 'center' })")
        settle()
        def box = evaluate("${element}.getBoundingClientRect().toJSON()")
        def place = [x: box.x + (offset ? offset[0] : box.width / 2), y: box.y + (offset ? offset[1] : box.height / 2)]
        send('Input.dispatchMouseEvent', [type: 'mouseMoved'] + place)
        (click ? ['mousePressed', 'mouseReleased'] : []).each { send('Input.dispatchMouseEvent', [type: it, button: 'left', clickCount: 1] + place) }
        settle()
    }

    void click(String element, List offset = null) {
        point(element, offset, true)
    }

    /** From the middle of an element, by so many pixels. */
    void drag(String element, Number right, Number down) {
        point(element)
        def box = evaluate("${element}.getBoundingClientRect().toJSON()")
        [mousePressed: 0, mouseMoved: 1, mouseReleased: 1].each { type, share ->
            def place = [x: box.x + box.width / 2 + share * right, y: box.y + box.height / 2 + share * down]
            send('Input.dispatchMouseEvent', [type: type, button: 'left', clickCount: 1] + place)
        }
        settle()
    }

    /** The file that a click on the element saves. */
    Path save(String element) {
        downloads.toFile().listFiles()*.delete()
        click(element)
        await { downloads.toFile().listFiles().find { it.name ==~ /.*\.(svg|png|csv)/ && it.length() > 0 } }.toPath()
    }

    @Override
    void close() {
        def family = process.descendants().toList()
        process.destroy()
        process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)
        family*.destroyForcibly()
    }

    private void awaitPage(Path page) {
        await { evaluate("document.readyState === 'complete' && location.href") == page.toUri().toString() }
        settle()
    }
}

package plankton.dsl.cli

import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Timeout

/** One file of a result folder is damaged at random. `-Dplankton.damages=2000` tries more. */
@Timeout(3600)
class DamagedFolderSpec extends CommandSpecification {
    static final String LINES = """output { sample 0.01; probe 'p', at: [0.01, 0.01]; line 'l', from: [0, 0], to: [0.1, 0], points: 3 }
resolution { spacing 8.mm }
seen = []
observe { run -> seen << run.time }
metric('seen') { run -> seen.size() }
"""
    static final Map<String, Closure> DAMAGES = [
        deleted: { file, random -> Files.delete(file) },
        cut: { file, random -> file.bytes = Arrays.copyOf(file.bytes, random.nextInt(file.bytes.length + 1)) },
        zeroed: { file, random -> file.bytes = new byte[file.bytes.length] },
        flipped: { file, random -> file.bytes = file.bytes.tap { if (it) { it[random.nextInt(it.length)] ^= 1 << random.nextInt(7) } } },
        replaced: { file, random -> file.text = 'mine' }]

    def 'each command gives the right result, or a clear refusal that changes nothing'() {
        given:
        def (results, sound) = [folder.resolve('results'), folder.resolve('sound')]
        runWith(LINES, '-p', 'end=0.02')
        runWith(LINES, '-p', 'end=0.03', '--resume')
        copy(results, sound)
        runWith(LINES, '--resume')
        def right = tablesOf(results)
        def files = contentsOf(sound).keySet().toList().sort()

        expect:
        (1..System.getProperty('plankton.damages', '45').toInteger()).each { seed ->
            def random = new SplittableRandom(seed)
            def (file, damage) = [files, DAMAGES.keySet().toList()].collect { it[random.nextInt(it.size())] }
            def command = ['report', '--resume', '--overwrite'][seed % 3]
            results.deleteDir()
            copy(sound, results)
            DAMAGES[damage](results.resolve(file), random)
            def before = contentsOf(results)

            int status = command == 'report' ? plankton(command, results) : runWith(LINES, command)

            def story = "$command with $file $damage (seed $seed) gave $status: $err"
            assert status in (command == 'report' ? [0, 2, 3] : [0, 2]) && !(err =~ /unexpectedly|Exception/): story
            if (status == 0 && command != 'report') {
                assert tablesOf(results) == right: story
            } else if (status != 0 && !err.contains('Resuming at')) {
                assert contentsOf(results) == before: story
            }
            assert damage != 'replaced' || file =~ /checkpoint|lock/ || results.resolve(file).text == 'mine': story
        }
    }

    private static Map tablesOf(Path results) {
        contentsOf(results).findAll { it.key.endsWith('.csv') }
    }

    /** Without the lock, which any command may make. */
    private static Map contentsOf(Path root) {
        Files.walk(root).withCloseable { paths ->
            paths.filter { Files.isRegularFile(it) && !it.endsWith('.plankton-lock') }.toList()
                    .collectEntries { [root.relativize(it).toString(), it.bytes.md5()] }
        }
    }

    private static void copy(Path from, Path to) {
        Files.walk(from).withCloseable { paths -> paths.forEach { Files.copy(it, to.resolve(from.relativize(it))) } }
    }
}

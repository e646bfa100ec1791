package plankton.engine.internal.io

import java.nio.ByteBuffer
import java.nio.file.Files
import java.nio.file.Path
import java.util.zip.CRC32
import spock.lang.Specification
import spock.lang.TempDir

class CheckpointFileSpec extends Specification {
    @TempDir
    Path folder

    def 'every bit comes back'() {
        given:
        double[] odd = [-0.0d, Double.MIN_VALUE, Double.longBitsToDouble(0x7ff8000000000123L), Double.NEGATIVE_INFINITY]
        double[] many = new Random(1).doubles(20_000).toArray()
        new Checkpoint([odd: odd, many: many, none: new double[0]], ['σ': [1, -2] as byte[]]).saveIn(folder)

        when:
        def read = Checkpoint.read(latest)

        then:
        read.numbers().odd.collect { Double.doubleToRawLongBits(it) } == odd.collect { Double.doubleToRawLongBits(it) }
        Arrays.equals(read.numbers().many, many)
        read.numbers().none.length == 0
        read.bytes()['σ'] == [1, -2] as byte[]
    }

    def 'the one before is kept, and nothing else'() {
        when:
        (1..3).each { save(it) }

        then:
        Checkpoint.read(latest).numbers().x[0] == 3
        Checkpoint.read(folder.resolve(Layout.PREVIOUS_CHECKPOINT)).numbers().x[0] == 2
        folder.toFile().list().length == 2
    }

    def 'every flipped bit and every cut is noticed'() {
        given:
        byte[] whole = save(1)
        def flipped = (0..<8 * whole.length).collect { bit -> Arrays.copyOf(whole, whole.length).tap { it[bit >> 3] ^= 1 << (bit & 7) } }
        def cut = (0..<whole.length).collect { Arrays.copyOf(whole, it) }

        expect:
        (flipped + cut).every { outcomeOf(it) == 'DamagedException' }
    }

    def 'a wrong length under a right checksum is refused without being allocated'() {
        given:
        byte[] whole = save(1)

        expect:
        [Integer.MAX_VALUE, -1, 1000].every { length ->
            [12, 16, 22].every { offset -> outcomeOf(resealed(whole, offset, length)) == 'DamagedException' }
        }
    }

    def 'a later version is told from damage'() {
        expect:
        outcomeOf(resealed(save(1), 8, Checkpoint.VERSION + 1)) == 'TooNewException'
    }

    Path getLatest() { folder.resolve(Layout.CHECKPOINT) }

    byte[] save(double value) {
        new Checkpoint([x: [value] as double[]], [y: [7] as byte[]]).saveIn(folder)
        Files.readAllBytes(latest)
    }

    String outcomeOf(byte[] bytes) {
        Files.write(latest, bytes)
        try {
            Checkpoint.read(latest)
            'read'
        } catch (IOException e) {
            e.class.simpleName
        }
    }

    static byte[] resealed(byte[] whole, int offset, int value) {
        def bytes = ByteBuffer.wrap(Arrays.copyOf(whole, whole.length)).putInt(offset, value)
        def checksum = new CRC32()
        checksum.update(bytes.array(), 0, whole.length - 4)
        bytes.putInt(whole.length - 4, (int) checksum.value).array()
    }
}

package plankton.dsl.outline

import spock.lang.Timeout

class DamagedOutlineSpec extends OutlineSpecification {
    static final int MUTANTS = System.getProperty('plankton.mutants', '100').toInteger()
    static final List<String> INSERTS =
            ['-', '.', ',', ';', '"', '(', ')', '<', '&', '\n', ' ', '0', '9', 'e30', 'e-30', 'e999', 'NaN', 'z', '%']

    /** Cuts short, flips a bit, or removes, repeats or inserts a piece; mostly at a digit, where it still parses. */
    static byte[] mutated(byte[] original, Random random) {
        List<Byte> bytes = original.toList()
        def digits = bytes.findIndexValues { it >= 48 && it <= 57 }
        int at = digits && random.nextInt(4) > 0 ? digits[random.nextInt(digits.size())] : random.nextInt(bytes.size())
        int end = Math.min(bytes.size(), at + 1 + random.nextInt(6))
        switch (random.nextInt(8)) {
            case 0 -> bytes.subList(at + 1, bytes.size()).clear()
            case 1 -> bytes.set(at, (bytes[at] ^ (1 << random.nextInt(8))) as byte)
            case 2 -> bytes.subList(at + 1, end).clear()
            case 3 -> bytes.addAll(at, bytes[at..<end])
            default -> bytes.addAll(at + 1, INSERTS[random.nextInt(INSERTS.size())].bytes.toList())
        }
        bytes as byte[]
    }

    @Timeout(600)
    def 'a damaged #name gives a sound shape or a clear refusal'() {
        given:
        def random = new Random(11)
        def refused = 0
        def file = name - 'known/'

        when:
        MUTANTS.times {
            def bytes = (0..random.nextInt(2)).inject(sample(name)) { damaged, pass -> mutated(damaged, random) }
            try {
                def shape = read(file, bytes)
                assert shape.area > 0 && shape.centroid.finite && shape.polarMoment > 0
            } catch (IllegalArgumentException error) {
                assert error.message.startsWith(file) && error.message.endsWith('.') && error.message.length() < 500
                assert !(error.message =~ /Exception|null|java\./)
                refused++
            }
        }

        then:
        refused > MUTANTS / 10

        where:
        name << ['ell.csv', 'parts.wkt', 'inkscape.svg', 'illustrator.svg', 'styled.svg', 'known/cad-lines.svg', 'known/lednicer.dat', 'known/four-arcs.wkt']
    }

    def 'a file beyond the limit on #what is refused'() {
        expect:
        refusal('big.txt', text()).contains(what)

        where:
        what             | text
        '32 MB'          | { -> ' ' * (33 << 20) }
        '500,000 points' | { -> '1,2\n' * 500_001 }
    }
}

package plankton.dsl.outline

/** Small files that are easy to misread. Their areas in expected.csv follow from their coordinates. */
class KnownFilesSpec extends OutlineSpecification {
    static final List<List<String>> EXPECTED = new String(sample('known/expected.csv')).readLines().drop(1)*.split(',', -1)*.toList()

    def '#name has the area #area'() {
        when:
        def shape = read(name, sample("known/$name"))

        then:
        Math.abs(shape.area / area.toDouble() - 1) < 3e-4
        !width || shape.bounds.width == width.toDouble()
        !centroid || Math.abs(shape.centroid.x - centroid.toDouble()) < 1e-9
        warnings == []

        where:
        [name, area, width, centroid] << EXPECTED.findAll { it[0] != 'two-parts.txt' }
    }

    def 'two open blocks of points are not taken for one outline'() {
        expect:
        refusal('a.txt', sample('known/two-parts.txt')).startsWith('a.txt:6: After the gap above it, this line could start another outline')
    }
}

package plankton.dsl.outline

import static java.lang.Math.PI
import static java.lang.Math.abs

import java.nio.file.Files
import java.util.zip.GZIPOutputStream
import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec

class SvgSpec extends OutlineSpecification {
    static final String SQUARE = '<rect width="10" height="10"/>'
    static final String DOUBLING = (1..30).collect { "<g id='g$it'>" + "<use href='#g${it + 1}'/>" * 2 + '</g>' }.join() + '<g id="g31"/>'

    def 'a plate with a hole, saved as by #editor, keeps its units and its way up'() {
        when:
        def plate = read('plate.svg', sample("${editor}.svg"))

        then:
        abs(plate.area / (800 - 25 * PI) - 1) < 1e-5
        abs(plate.distance(10, 10) - 5) < 1e-4
        plate.bounds.with { [minX(), minY(), maxX(), maxY()] } == [0, 0, 40, 20]
        plate.contours()*.corners()*.length == [4, 0]

        where:
        editor << ['inkscape', 'illustrator']
    }

    def 'drawing #what gives the area and centroid of the closed form'() {
        when:
        def shape = read('a.svg', svg(content))

        then:
        abs(shape.area / area - 1) < 2e-5
        (shape.centroid - Vec.of(x as double, 100d - y)).length() < 2e-4

        where:
        what                  | area         | x       | y        | content
        'a triangle'          | 54           | 4       | 3        | '<polyline points="0,0 12,0 0,9"/>'
        'a parabola'          | 40           | 3       | 4        | '<path d="M0 0Q3 20 6 0Z"/>'
        'a cubic'             | 60           | 5       | 45 / 14  | '<path d="M0 0c0 10 10 10 10 0z"/>'
        'smooth cubics'       | 120          | 5       | 0        | '<path d="M0 0C0 10 10 10 10 0S0-10 0 0"/>'
        'smooth quadratics'   | 240          | 5.7     | 9.88     | '<path d="M0 0q3-6 6 0t6 0V20H0z"/>'
        'a half disc'         | 4.5 * PI     | 3       | -4 / PI  | '<path d="M0 0A1 1 0 0 1 6 0z"/>'
        'turned arcs'         | 10 * PI      | 3       | 4        | '<path d="M0 0a5 2 53.1301 0 0 6 8a5 2 53.1301 0 0-6-8"/>'
        'a large arc'         | 27 * PI + 18 | 0       | -0.49514 | '<path transform="rotate(45)" d="M6 0A6 6 0 1 0 0 6z"/>'
        'rounded corners'     | 184 + 4 * PI | 11      | 5        | '<rect x="1" width="20" height="10" rx="2"/>'
        'units'               | 96 * 50      | 48      | 25       | '<RECT WIDTH="1in" height="50%"/>'
        'nested transforms'   | 600          | -14     | 12       | "<g transform='translate(1,2) rotate(90)'><g transform='scale(2 3)'>$SQUARE</g></g>"
        'a skew'              | 100          | 10      | 5        | "<g transform='skewX(45)'>$SQUARE</g>"
        'overlapping figures' | 175          | 7.5     | 7.5      | SQUARE + '<rect x="5" y="5" width="10" height="10"/>'
        'a non-zero hole'     | 96           | 5       | 5        | '<path d="M0 0H10V10H0zM4 4V6H6V4z"/>'
        'a non-zero overlap'  | 100          | 5       | 5        | '<path d="M0 0H10V10H0zM4 4H6V6H4z"/>'
        'an even-odd overlap' | 150          | 7.5     | 7.5      | '<path fill-rule="evenodd" d="M0 0H10V10H0zM5 5h10v10H5z"/>'
        'bare outlines'       | 100 - 4 * PI | 5       | 5        | "<g fill='none' stroke='red'>$SQUARE<circle cx='5' cy='5' r='2'/></g>"
        'a white background'  | 100          | 5       | 5        | '<rect width="100%" height="100%" fill="#fff"/>' + SQUARE
        'a traced figure'     | 100          | 5       | 5        | "$SQUARE<g fill='none' stroke='red'>$SQUARE</g>"
        'hidden figures'      | 100          | 5       | 5        | SQUARE + '<circle r="30" opacity="0"/><circle r="40" visibility="hidden"/>'
        'copies'              | 200          | 15      | 5        | "<defs><g id='a'>$SQUARE</g></defs><use href='#a'/><use xlink:href='#a' x='20'/>"
        'a symbol'            | 400          | 20      | 10       | "<symbol id='a' viewBox='0 0 10 10'>$SQUARE</symbol><use href='#a' width='40' height='20'/>"
        'a bow tie'           | 4            | 1       | 2        | '<path d="M0 0L2 4V0L0 4z"/>'
        'a clip'              | 25 * PI      | 4.24413 | 4.24413  | "<clipPath id='c'>$SQUARE</clipPath><circle r='10' clip-path='url(#c)'/>"
    }

    def 'a lone circle or ellipse stays exact'() {
        given:
        def ellipse = read('a.svg', svg('<ellipse rx="2" ry="6" transform="rotate(30)"/>'))
        def expected = Shape.ellipse(2, 6).rotated(-PI / 6).moved(0, 100)

        expect:
        read('a.svg', svg('<circle cx="10" cy="20" r="5" transform="scale(2)"/>')) == Shape.circle(10).moved(20, 60)
        abs(ellipse.distance(3, 104) - expected.distance(3, 104)) < 1e-12
    }

    def 'a path that overshoots its start by rounding still closes'() {
        expect:
        abs(read('a.svg', svg('<path d="M0 0l50 .01v50h-50l.1-50.1z"/>')).area / 2500 - 1) < 2e-3
    }

    def 'a compressed drawing reads the same'() {
        given:
        def packed = new ByteArrayOutputStream()
        new GZIPOutputStream(packed).withCloseable { it.write(sample('inkscape.svg')) }

        expect:
        read('a.svgz', packed.toByteArray()) == read('a.svg', sample('inkscape.svg'))
    }

    def 'a bad drawing is refused: #message'() {
        expect:
        refusal('a.svg', svg(content)).startsWith('a.svg' + message)

        where:
        message                                                    | content
        ':2: The <path> has damaged coordinates'                   | '<path d="M0 0L2 4 x 0 4z"/>'
        ':2: The <polygon> has damaged coordinates'                | '<polygon points="0,0 4,0 0"/>'
        ':2: The <g> has a damaged transform'                      | "<g transform='rotate(1 2)'>$SQUARE</g>"
        ":2: The <circle> has r='1,5', which is not a length"      | '<circle r="1,5"/>'
        ':2: The <circle> is a bare outline among filled figures'  | SQUARE + '<circle r="9" fill="none" stroke="red"/>'
        ':2: The <rect> has a mask'                                | "<mask id='m'><text>L</text></mask><g mask='url(#m)'>$SQUARE</g>"
        ":2: The <use> refers to 'b.svg#a', outside the file"      | '<use href="b.svg#a"/>'
        ':2: This is not well-formed SVG'                          | '<g>'
        ': It has no visible figure'                               | '<text>L</text><line x2="5" stroke="red"/>'
        ': It exceeds the limit of 200 levels'                     | '<g>' * 5000 + '</g>' * 5000
        ': It exceeds the limit of 200 levels of nesting, perhaps' | '<g id="a"><use href="#a"/></g>'
        ': It exceeds the limit of 100,000 elements'               | DOUBLING
        ': It exceeds the limit of 2,000 closed outlines'          | SQUARE * 2001
    }

    def 'a drawing cut short inside its DOCTYPE is refused'() {
        expect:
        refusal('a.svg', '<!DOCTYPE svg [<!ENTITY a "b').startsWith('a.svg: It ends before its <svg> element')
    }

    def 'nothing outside the file is read, and entities cannot multiply without end'() {
        given:
        def figure = Files.writeString(folder.resolve('figure.xml'), SQUARE).toUri()
        def definitions = Files.writeString(folder.resolve('more.dtd'), '<!ATTLIST rect height CDATA "10">').toUri()
        def doubling = (1..40).collect { "<!ENTITY e$it '&e${it - 1};&e${it - 1};'>" }.join()

        expect:
        refusal('a.svg', "<!DOCTYPE svg [<!ENTITY e SYSTEM '$figure'>]>" + svg('&e;')).contains('outside the file')
        refusal('a.svg', "<?xml-stylesheet href='$figure'?>" + svg(SQUARE)).contains('outside the file')
        ["<style>@import '$figure';</style>", *['fill', 'clip-path', 'mask'].collect { "<rect $it='url($figure#a)'/>" }].every {
            refusal('a.svg', svg(SQUARE + it)).contains('outside the file')
        }
        read('a.svg', svg(SQUARE + "<image href='$figure' width='50' height='50'/>")).area == 100
        refusal('a.svg', "<!DOCTYPE svg SYSTEM '$definitions'>" + svg('<rect width="5"/>')).contains('no visible figure')
        refusal('a.svg', "<!DOCTYPE svg [<!ENTITY e0 'x'>$doubling]>" + svg('&e40;')).contains('entity expansions')
    }
}

package plankton.dsl.outline

/** Styles, paints, clips and masks. The areas are those that a browser fills. */
class SvgStyleSpec extends OutlineSpecification {
    static final String PLATE = '<rect x="10" y="10" width="80" height="40"/>'

    /** A plate of 3200, and on it a square of 400 with these attributes. */
    static String plate(String attributes) {
        "<g id='plate'>$PLATE<rect x='20' y='20' width='20' height='20' $attributes/></g>"
    }

    static String gradient(String... colours) {
        "<linearGradient id='g'>${colours.collect { "<stop stop-color='$it'/>" }.join()}</linearGradient>"
    }

    def 'the rules #css leave the area #area'() {
        expect:
        read('a.svg', svg("<style>$css</style>" + plate('class="a b" fill="red"'))).area == area
        warnings == []

        where:
        area | css
        2800 | 'svg > g > .a.b { fill: #FFF }'
        3200 | 'svg > .a, .A, .a:hover, .a::before { fill: white }'
        2800 | 'rect + rect { fill: white }'
        2800 | 'rect ~ [class^=a]:last-child:not(#c) { fill: white }'
        2800 | 'rect:nth-of-type(even) { fill: rgb(100% 100% 100% / 1) }'
        2800 | '#plate .a { fill: white } .a.b { fill: red }'
        3200 | '#plate .a { fill: white } .a { fill: red !important }'
        2800 | '.a { fill: white; fill: null; fill: #ggg }'
        2800 | 'g { --paper: snow } .a { fill: var(--ink, var(--paper)) }'
        2800 | 'g { color: white } .a { fill: currentColor }'
        2800 | '@font-face { src: url(a.ttf) } @media screen { .a { fill: white } }'
        3200 | '@media print { .a { fill: white } } @media (min-width: 5px) { text { font-size: 2px } }'
        3600 | '.a { transform: translateY(200%); transform-box: fill-box }'
        3400 | '.a { transform: rotate(0.5turn); transform-origin: 30px 40px }'
        3300 | '.a { height: 35px }'
    }

    def '#what gives the area #area'() {
        expect:
        Math.abs(read('a.svg', svg(content)).area - area) < 1e-6

        where:
        what                       | area | content
        'a half-white tint'        | 3200 | plate('fill="white" opacity="50%"')
        'a hole in a faded group'  | 2800 | "<g opacity='0.5'>${plate('fill="white"')}</g>"
        'a white gradient'         | 2800 | gradient('white', '#fdfdfd') + plate('fill="url(#g)"')
        'a missing gradient'       | 2800 | plate('fill="url(#g) white"')
        'a blur within the solid'  | 3200 | plate('filter="url(#f)"')
        'a foreign element'        | 3200 | PLATE + '<rect xmlns="urn:other" width="99" height="99"/>'
        'a switch for an editor'   | 3200 | "<switch><foreignObject requiredExtensions='urn:editor'/>$PLATE<rect width='5' height='5'/></switch>"
        'a clip in shares'         | 800  | "<clipPath id='c' clipPathUnits='objectBoundingBox'><rect width='.5' height='.5'/></clipPath>" +
                "<g clip-path='url(#c)'>$PLATE</g>"
        'a clip that a use moves'  | 400  | "<clipPath id='c'><rect width='20' height='99'/></clipPath><defs>${plate('')}</defs>" +
                "<use href='#plate' x='5' clip-path='url(#c)'/>"
        'a black and white mask'   | 2800 | "<mask id='m' fill='white'>${plate('fill="black"')}</mask><rect width='99' height='99' mask='url(#m)'/>"
        'a mask by alpha'          | 3200 | "<mask id='m' style='mask-type:alpha'>$PLATE</mask><rect width='99' height='99' mask='url(#m)'/>"
        'a port that lets through' | 3200 | "<svg width='20' height='20' overflow='visible'>$PLATE</svg>"
    }

    def 'a drawing with many styles at once'() {
        expect:
        Math.abs(read('a.svg', sample('styled.svg')).area - (800 - 25 * Math.PI - 40 + 96)) < 0.01
    }

    def 'a difference from the browser is named: #warning'() {
        expect:
        read('a.svg', svg(content)).area == area
        warnings.size() == 1
        warnings[0].startsWith('a.svg' + warning)

        where:
        warning                                       | area | content
        ':2: The <text> is left out'                  | 3200 | PLATE + '<text>R 5</text>'
        ':2: The <rect> has a stroke, whose width'    | 3200 | "<g stroke='red' stroke-width='4'>$PLATE</g>"
        ':2: The <rect> is a bare outline on filled'  | 3200 | plate('fill="none" stroke="red"')
        ':2: The <rect> is nearly white'              | 3200 | plate('fill="whitesmoke"')
        ':2: The <rect> has a pattern, or a gradient' | 3200 | gradient('white', 'red') + plate('fill="url(#g)"')
        ':2: The <rect> has a pattern, or a gradient' | 2800 | gradient('white', '#f8f8f8') + plate('fill="url(#g)"')
        ':2: The <rect> is white, and counts'         | 3200 | "<g fill='white'>$PLATE</g>"
        ': 25% of the shape lies off the page'        | 3200 | "<g transform='translate(30)'>$PLATE</g>"
    }

    def 'what has no one shape is refused: #message'() {
        expect:
        refusal('a.svg', svg(content)).startsWith('a.svg:2: The ' + message)

        where:
        message                                    | content
        '<rect> is a pale rectangle behind'        | '<rect width="100" height="100" fill="#f4f4f4"/>' + PLATE
        '<rect> has a filter'                      | "<g filter='blur(2px)'>$PLATE</g>"
        '<rect> has a blend mode'                  | plate('fill="white" style="mix-blend-mode: multiply"')
        '<rect> has a mask without a sharp edge'   | gradient('white', 'black') +
                "<mask id='m' fill='url(#g)'>$PLATE</mask><g mask='url(#m)'>$PLATE</g>"
        '<g> is animated'                          | "<g>$PLATE<animateTransform/></g>"
        "<rect> has the colour 'oklch(1 0 0)'"     | plate('fill="oklch(1 0 0)"')
        '<rect> has a damaged transform'           | plate('style="transform: rotate(45)"')
        '<rect> has a style that cannot be read'   | plate('style="clip-path: circle(5px)"')
        '<rect> has a style that cannot be read'   | plate('style="rotate: 45deg"')
        '<rect> has a style that cannot be read'   | plate('style="--a: var(--a); fill: var(--a)"')
        '<style> has a style that cannot be read'  | '<style>g { .a { fill: white } }</style>' + PLATE
        '<style> has a style that cannot be read'  | '<style>@supports (a: b) { rect { fill: white } }</style>' + PLATE
        "<style> has rules for '@media"            | '<style>@media (min-width: 5px) { rect { fill: white } }</style>' + PLATE
    }
}

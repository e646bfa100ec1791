package plankton.dsl.outline

/** Random outlines, written in random ways, against areas found by counting cells or by the shoelace formula. */
class GeneratedOutlineSpec extends OutlineSpecification {
    static final int SAMPLES = System.getProperty('plankton.mutants', '40').toInteger()

    Random random = new Random(5)

    static double shoelace(List<List> points) {
        Math.abs([points, points.tail() + [points.head()]].transpose().sum { a, b -> a[0] * b[1] - a[1] * b[0] } as double) / 2
    }

    def pick(List choices) {
        choices[random.nextInt(choices.size())]
    }

    def 'black and white rectangles leave the cells that were last painted black'() {
        expect:
        SAMPLES.times {
            Set cells = [[50, 50]]
            def content = (0..random.nextInt(8)).collect { i ->
                def (x, y, w, h) = (1..4).collect { 1 + random.nextInt(9) }
                def covered = [x..<x + w, y..<y + h].combinations()
                boolean white = random.nextInt(3) == 0
                white ? cells.removeAll(covered) : cells.addAll(covered)
                def colour = pick(white ? ['white', '#FFF', 'hsl(9,9%,100%)'] : ['navy', '#123', 'rgb(0,0,0)'])
                def figure = pick(["<rect x='$x' y='$y' width='$w' height='$h'/>", "<path d='M$x ${y}h${w}v${h}h-${w}z'/>",
                                   "<svg x='$x' y='$y' width='$w' height='$h'><circle r='99'/></svg>",
                                   "<rect width='1' height='1' style='transform: translate(${x}px, ${y}px) scale($w, $h)'/>"])
                pick(["<g fill='$colour'>$figure</g>", "<g style='color: $colour' fill='currentColor'>$figure</g>",
                      "<style>#g$i > * { fill: $colour }</style><g id='g$i'>$figure</g>",
                      "<defs><g id='g$i'>$figure</g></defs><use href='#g$i' fill='$colour'/>"])
            }.join() + '<rect x="50" y="50" width="1" height="1"/>'
            assert Math.abs(read('a.svg', svg(content)).area - cells.size()) < 1e-6, content
        }
    }

    def 'the sides of a polygon, in any order and direction, give that polygon'() {
        expect:
        SAMPLES.times {
            int count = 5 + random.nextInt(30)
            def corners = (0..<count).collect { i ->
                double radius = 10 + random.nextInt(40)
                [Math.cos(2 * Math.PI * i / count), Math.sin(2 * Math.PI * i / count)].collect { (50 + radius * it).round(3) }
            }
            def sides = (0..<count).collect { [corners[it - 1], corners[it]].shuffled(random) }.shuffled(random)
            def drawing = svg(sides.collect { a, b -> "<line stroke='red' x1='${a[0]}' y1='${a[1]}' x2='${b[0]}' y2='${b[1]}'/>" }.join())
            def text = sides.collect { a, b -> "LINESTRING (${a.join(' ')}, ${b.join(' ')})" }.join('\n')
            assert Math.abs(read('a.svg', drawing).area / shoelace(corners) - 1) < 1e-6, drawing
            assert Math.abs(read('a.wkt', text).area / shoelace(corners) - 1) < 1e-9, text
        }
    }

    def 'an aerofoil is the same in every layout'() {
        expect:
        SAMPLES.times {
            int chord = pick([1, 1, 100])
            def (upper, lower) = [0.1 + random.nextDouble() / 4, -0.1].collect { height ->
                int count = 5 + random.nextInt(40)
                (0..count).collect { (1 - Math.cos(Math.PI * it / count)) / 2 }.collect { x ->
                    [chord * x, chord * height * Math.sqrt(x) * (1.01 - x)]*.round(6)
                }
            }
            def around = upper.reverse() + lower.tail()
            def counts = [["${upper.size()}.", "${lower.size()}."]]
            def rows = pick([around, [[around.size()]] + around, counts + [[]] + upper + [[]] + lower, counts + upper + lower, upper + [[]] + lower,
                             upper.reverse() + lower.reverse(), [['-2.0', '3.0', '-2.5', '3.5']] + around])
            def text = [pick(['NACA 2412', 'GOE 173 (ALBATROS 6020) AIRFOIL', '74-130 WP2', '']), *rows*.join(pick([' ', '\t', '    '])),
                        pick(['', '\nSmoothed 3 times in 2004', 'Dicke : 7,52 %'])].join('\n')
            assert Math.abs(read('a.dat', text).area / shoelace(around) - 1) < 1e-9, text
        }
    }

    def 'a drawing gives the very same shape each time, as a resume needs'() {
        given:
        def drawing = svg('<path fill-rule="evenodd" d="M0 0H50V50H0zM5 5h9v9H5zM20 20h50v9H20zM30 5h9v70h-9z"/>')

        expect:
        (1..10).collect { read('a.svg', drawing).toString() }.unique().size() == 1
    }
}

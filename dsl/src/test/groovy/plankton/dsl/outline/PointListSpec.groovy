package plankton.dsl.outline

import plankton.engine.geometry.Shape
import plankton.engine.geometry.Vec

class PointListSpec extends OutlineSpecification {
    static final Shape TRIANGLE = Shape.polygon([Vec.of(0, 0), Vec.of(4.5, 0), Vec.of(-1, 1250.25)])

    def 'a list with #form gives the same shape as a clean one'() {
        expect:
        read('shape.csv', text) == TRIANGLE

        where:
        form                            | text
        'no header'                     | '0,0\n4.5,0\n-1,1250.25'
        'the other winding, closed'     | '0,0\n-1,1250.25\n-1,1250.25\n4.5,0\n0,0\n'
        'CRLF and empty rows'           | '\r\nX,Y\r\n0,0\r\n,\r\n\r\n4.5,0\r\n-1,1250.25\r\n,,\r\n'
        'bare CR'                       | '0,0\r4.5,0\r-1,1250.25\r'
        'decimal commas'                | 'sep=;\nx;y\n0;0\n4,5;0\n-1;1.250,25'
        'spaced thousands'              | '0;0\n4,5;0\n-1;1 250,25'
        'a list on one line'            | '[(0, 0), (4.5, 0), (-1, 1250.25)]'
        'JSON on one line'              | '[[0,0],[4.5,0],[-1,1250.25]]'
        'tuples'                        | '(0,0),\n(4.5,0),\n(-1,1250.25)'
        'tabs and decimal commas'       | '0\t0\n4,5\t0\n-1\t1250,25'
        'blanks and decimal commas'     | '0,0 0,0\n4,5 0,0\n-1,0 1250,25'
        'quoted decimal commas'         | '"x","y"\n0,0\n"4,5",0\n-1,"1250,25"'
        'quoted thousands'              | '0,0\n4.5,0\n-1,"1,250.25"'
        'spaces after commas'           | 'x, y\n0, 0\n4.5, 0\n-1, 1250.25'
        'a title with numbers'          | 'Plate 3, run 12\n2024,7\n\nx (mm),y (mm)\n0,0\n4.5,0\n-1,1250.25'
        'a row of units'                | 'x,y\nmm,mm\n0,0\n4.5,0\n-1,1250.25'
        'the title of an aerofoil'      | 'NACA 2412\n  0.0  0.0\n  .45D1  0.0\n -1.  1.25025E+03'
        'a count and comments'          | '3\n# x y\n0 0 # the tip\n% more\n4.5 0\n-1 1250.25'
        'names and units, by blanks'    | 'x [mm] y [mm]\n0 0\n4.5 0\n-1 1250.25'
        'y before x, and other columns' | 'name,Y,weight,X\na,0,7,0\nb,0,8,4.5\nc,1250.25,9,-1'
        'an index as pandas writes it'  | ',x,y\n0,0,0\n1,4.5,0\n2,-1,1250.25'
        'row names as R writes them'    | '"x" "y"\n"1" 0 0\n"2" 4.5 0\n"3" -1 1250.25'
        'an index and no header'        | '1,0,0\n2,4.5,0\n3,-1,1250.25'
        'a constant z'                  | '0 0 0\n4.5 0 0\n-1 1250.25 0'
        'brackets'                      | '[[0, 0],\n [4.5, 0],\n [-1, 1250.25]]'
        'a header in a comment'         | '# by hand\n# y,x\n0,0\n0,4.5\n1250.25,-1'
        'a comment with other gaps'     | '% columns: y [mm], x [mm]\n0 0\n0 4.5\n1250.25 -1'
        'a comment over three columns'  | '# t y x\n7 0 0\n8 0 4.5\n5 1250.25 -1'
        'the header of Tecplot'         | 'VARIABLES = "Y", "X"\n0 0\n0 4.5\n1250.25 -1'
        'a comment on y and x'          | '# y is up, x is right\n0 0\n4.5 0\n-1 1250.25'
        'a title on y and x'            | 'Plot of y against x\n0 0\n4.5 0\n-1 1250.25'
        'notes with numbers'            | '0 0\n4.5 0\n-1 1250.25\nThickness: 7.5\n26/01/2016\nmoved 1.01 to 1.00'
        'typographic signs'             | '0,\u00A00\n+4.5,0\n\u22121,1250.25'
    }

    def 'text in #charset reads the same, #mark'() {
        given:
        def text = (mark == 'marked' ? '\uFEFF' : '') + 'Größe µm\r\nx;y\r\n0;0\r\n4,5;0\r\n-1;1250,25\r\n'
        def warnings = []

        expect:
        read('SHAPE.TXT', text.getBytes(charset)) == TRIANGLE
        TextFiles.read(folder.resolve('SHAPE.TXT'), warnings.&add).startsWith('Größe µm\nx;y\n')
        warnings.size() == (charset == 'windows-1252' ? 1 : 0)

        where:
        [charset, mark] << [['UTF-8', 'UTF-16LE', 'UTF-16BE'], ['marked', 'unmarked']].combinations() +
                [['UTF-32LE', 'marked'], ['UTF-32BE', 'marked'], ['windows-1252', 'unmarked']]
    }

    def 'a doubtful or wrong list is refused: #message'() {
        expect:
        refusal('a.csv', text).startsWith(message)

        where:
        text                            | message
        ' \n'                           | 'a.csv: The file is empty'
        'x,y\n'                         | 'a.csv: It holds no points'
        '0,0\n1,1'                      | 'a.csv: A polygon needs at least 3'
        '0,0\n2,4\n2,0\n0,4'            | 'a.csv: The outline crosses or touches itself at (1, 2)'
        '0,O\n1,0\n1,1\n0,1'            | 'a.csv:1: Expected two numbers'
        '0,0\n1,0\n\n1,l\n0,1'          | 'a.csv:4: Expected two numbers'
        'x,y\n0,\n1,0\n1,1\n0,1'        | 'a.csv:2: Expected two numbers'
        'x,y\nNaN,NaN\n1,0\n1,1\n0,1'   | 'a.csv:2: Expected two numbers'
        'x,y\n0,0\n#N/A,#N/A\n1,1\n0,1' | 'a.csv:3: Expected two numbers'
        'x,y\n0,0\n1,5,0\n1,1'          | 'a.csv:3: This line has more cells than the header'
        '0,5,0,5\n1,5,0,5\n1,5,2,5'     | 'a.csv:1: With 4 numbers on a line, x and y are ambiguous'
        '0,0\n1,5,0\n1,1'               | 'a.csv:2: This line has 3 cells'
        '0\t0\n1,250\t0\n0\t900'        | 'a.csv:2: The comma could mark decimals or thousands'
        '0;0\n1,5;0\n0;2.5'             | "a.csv:3: '2.5' is not a number with the decimal mark ','"
        '0,0\n(1.5),0\n0,1'             | 'a.csv:2: Expected two numbers'
        '0;0\n(1,5);0\n0;1'             | 'a.csv:2: Expected two numbers'
        'about 0,0\n1,0\n1,1\n0,1'      | 'a.csv:1: Expected two numbers'
        '0,0\n1,0\n1,1\n0,abc'          | 'a.csv:4: Expected two numbers'
        '0,0\n1,0\n1,1\n0'              | 'a.csv:4: Expected two numbers'
        '0,0\n1,0\n1,1\n0;1'            | 'a.csv:4: Expected two numbers'
        '0,0\n1,0\n1,1\nNaN,NaN'        | 'a.csv:4: Expected two numbers'
        '0 0 nose\n1 0\n1 1\n0 1'       | 'a.csv:1: Expected two numbers'
        '0,0\n1e999,0\n0,1'             | "a.csv:2: '1e999' is too large"
        'PK\u0003\u0004\u0000\u0000'    | 'a.csv is not a text file. If it is a spreadsheet, save it as CSV'
    }

    def 'closed blocks are separate outlines, and one inside another is a hole'() {
        expect:
        read('a.txt', '0 0\n9 0\n9 9\n0 9\n0 0\n\n1 1\n3 1\n1 3\n1 1\n# the tab\n20 0\n24 0\n20 3\n20 0').area == 81 - 2 + 6
    }

    def 'an aerofoil whose counts do not fit its points is refused'() {
        given:
        def cutShort = new String(sample('known/lednicer.dat')).readLines().dropRight(1).join('\n')

        expect:
        refusal('a.dat', cutShort).startsWith('a.dat:2: This line is far from the aerofoil, and does not count its 11 points')
    }

    def 'surfaces that cross just before the trailing edge end there, and further forward are refused'() {
        given:
        def wedge = { gap -> "1 -$gap\n0.75 0.025\n0.5 0.05\n0 0\n0.25 -0.025\n0.5 -0.05\n0.75 -0.025\n1 $gap".toString() }

        expect:
        Math.abs(read('a.dat', wedge(0.0001)).bounds.width - (0.75 + 0.25 * 0.025 / 0.0251)) < 1e-9
        warnings == ['a.dat: The outline crosses itself at (0.999004, 0). The sliver beyond that is left out.']
        refusal('a.dat', wedge(0.025)).startsWith('a.dat: The outline crosses or touches itself at (0.875, 0)')
    }

    def 'the counts tell the surfaces apart where a flat one has only its ends'() {
        expect:
        read('a.dat', 'FLAT\n4. 2.\n0 0\n25 10\n50 10\n100 0\n0 0\n100 0').area == 625
    }

    def 'a last line that could be a damaged point draws a warning'() {
        expect:
        read('a.txt', '0 0\n4.5 0\n-1 1250.25\nCamber 1.73') == TRIANGLE
        warnings == ["a.txt:4: This line is taken for a note, and skipped: 'Camber 1.73'."]
    }

    def 'a missing file is named'() {
        when:
        Outlines.read(folder.resolve('wing.dat'))

        then:
        def error = thrown(IllegalArgumentException)
        error.message == "There is no file ${folder.resolve('wing.dat')}."
    }
}

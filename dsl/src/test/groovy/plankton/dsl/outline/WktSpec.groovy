package plankton.dsl.outline

class WktSpec extends OutlineSpecification {
    def '#form has area #area'() {
        expect:
        Math.abs(read('shape.wkt', text).area - area) < 1e-9

        where:
        form                         | text                                                                         | area
        'a multipolygon with a hole' | sample('parts.wkt')                                                          | 107
        'an open, clockwise polygon' | 'polygon((0 0,0 3,4 0))'                                                     | 6
        'a polygon with z and SRID'  | 'SRID=4326;POLYGON Z ((0 0 1, 4 0 1, 0 3 1, 0 0 1))'                         | 6
        'a line string'              | '# LINESTRING (0 0, 9 0, 0 9)\nLineString (0 0, 4 0, 0 3)'                   | 6
        'a collection'               | 'GEOMETRYCOLLECTION (POINT (9 9), POLYGON EMPTY, POLYGON ((0 0, 4 0, 0 3)))' | 6
        'an export from a GIS'       | 'WKT,id\n"POLYGON ((0 0,2 0,2 2,0 2))",1\n"POLYGON ((1 1,3 1,3 3,1 3))",2'   | 7
        'lines that meet end to end' | 'LINESTRING (0 0, 4 0)\nLINESTRING (0 3, 4 0)\nLINESTRING (0 3, 0 0)'         | 6
        'two open rings'             | 'MULTILINESTRING ((0 0, 9 0, 9 9, 0 9), (3 3, 5 3, 5 5, 3 5))'               | 77
        'a polygon with z and m'     | 'POLYGON ZM ((0 0 1 2, 4 0 1 2, 0 3 1 2))\nMULTIPOINT ((1 1), (2 2))'        | 6
        'a list titled Polygon'      | 'Polygon (2 mm)\n0,0\n4,0\n0,3'                                              | 6
    }

    def 'bad WKT is refused: #message'() {
        expect:
        refusal('a.wkt', text).startsWith(message)

        where:
        text                                                  | message
        'Title\nPOLYGON ((0 0, 2 4, 2 0, 0 4, 0 0))'          | 'a.wkt:2: The outline crosses or touches itself at (1, 2)'
        'POLYGON ((0 0, 4 0, 0 3), (5 5, 6 5, 5 6))'          | 'a.wkt:1: A hole lies outside its polygon at (5, 5)'
        'POLYGON ((0 0,\n4 0,\n0 x))'                         | 'a.wkt:3: This is not valid WKT'
        'POLYGON ((0 0, 4 0, 0'                               | 'a.wkt:1: A bracket of this geometry is never closed'
        'POLYGON ((0 0, 4 0, 0 3))\nPOLYGN ((5 5, 6 5, 5 6))' | 'a.wkt:2: The points'
        'POLYGON ((0 0, 4 0 4 3, 0 3))'                       | "a.wkt:1: The point '4 0 4 3' has too many or too few numbers"
        'MULTILINESTRING ((0 0,5 5,9 0),(9.5 0,5 -5,0 0.5))'  | 'a.wkt: The line from (0, 0) to (9, 0) ends near another'
        'POLYGON EMPTY'                                       | 'a.wkt: It encloses no area'
        'GEOMETRYCOLLECTION (' * 5000                         | 'a.wkt: It exceeds the limit of 200 levels of nesting'
    }
}

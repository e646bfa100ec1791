package plankton.engine.internal.parallel;

public final class Tune {
    public static final int WFROM = (int) of("wfrom", 0);
    public static final double KSHARE = of("kshare", 1);
    public static final double TAU = of("tau", 1);
    public static final double BOWL = of("bowl", 1);
    public static final double QUAD = of("quad", 1);
    public static final double CW = of("cw", 1), CU = of("cu", 0);
    public static final boolean LOG = of("log", 0) > 0;

    public static double of(String name, double value) {
        String s = System.getProperty("t." + name);
        return s == null ? value : Double.parseDouble(s);
    }
}

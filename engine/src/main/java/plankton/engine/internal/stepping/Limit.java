package plankton.engine.internal.stepping;

/** What may set the length of a step. */
public enum Limit {
    START("the start"),
    ERROR("its error"),
    GIVEN("set by the case"),
    FORCING("the changes of the forcing"),
    MEMORY("a law with memory or noise"),
    STRAIN("the strain of the particles"),
    DRIFT("the motion of the particles"),
    TRAVEL("the motion of the bodies"),
    TURN("the turning of the bodies"),
    GAP("a narrow gap"),
    WAKE("a flow that may be unstable"),
    SOUND("sound, 0.25 h / c"),
    VISCOSITY("viscosity, 0.125 h² / ν"),
    NOTHING("nothing");

    public final String words;

    Limit(String words) {
        this.words = words;
    }
}

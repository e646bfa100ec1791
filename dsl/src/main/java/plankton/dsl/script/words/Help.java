package plankton.dsl.script.words;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What {@code plankton help} says of a word. One of its forms carries this. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Help {
    /** Left out for a plain setting, whose declaration in the model has it. */
    String meaning() default "";

    /** Lines for the top level of a script. They may name a body 'bead', in a closed box that is 0.1 m wide. */
    String example();
}

package plankton.dsl.script.compile;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ModuleNode;
import plankton.dsl.script.words.Functions;
import plankton.engine.geometry.Shape;
import plankton.engine.geometry.Vec;
import plankton.engine.plugin.AdaptivityCriterion;
import plankton.engine.plugin.BodyView;
import plankton.engine.plugin.FlowView;
import plankton.engine.plugin.FluidView;
import plankton.engine.plugin.ForceLaw;
import plankton.engine.plugin.History;
import plankton.engine.plugin.Load;
import plankton.engine.plugin.Observer;
import plankton.engine.plugin.PairForceLaw;
import plankton.engine.plugin.PairLoad;
import plankton.engine.plugin.PairView;
import plankton.engine.plugin.ParticleView;
import plankton.engine.plugin.Plugin;
import plankton.engine.plugin.ResolutionView;
import plankton.engine.plugin.RunView;
import plankton.engine.plugin.SurfaceSlip;
import plankton.engine.plugin.VelocityGradient;
import plankton.engine.plugin.WallView;

/** What every file can use without an import. */
final class Imports {
    private static final List<Class<?>> TYPES = List.of(
            Vec.class,
            Shape.class,
            Plugin.class,
            ForceLaw.class,
            PairForceLaw.class,
            SurfaceSlip.class,
            Observer.class,
            AdaptivityCriterion.class,
            Load.class,
            PairLoad.class,
            RunView.class,
            FlowView.class,
            BodyView.class,
            WallView.class,
            PairView.class,
            FluidView.class,
            ParticleView.class,
            ResolutionView.class,
            VelocityGradient.class,
            History.class,
            groovy.transform.CompileStatic.class,
            groovy.transform.Field.class);

    private Imports() {}

    static List<String> names() {
        return TYPES.stream().map(Class::getSimpleName).toList();
    }

    /** The file's own classes and imports come first. */
    static void addTo(ModuleNode module) {
        Set<String> taken = new HashSet<>();
        module.getClasses().forEach(type -> taken.add(type.getNameWithoutPackage()));
        module.getImports().forEach(imported -> taken.add(imported.getAlias()));
        for (Class<?> type : TYPES) {
            if (!taken.contains(type.getSimpleName())) {
                module.addImport(type.getSimpleName(), ClassHelper.make(type));
            }
        }
        for (Class<?> functions : List.of(Functions.class, Math.class)) {
            module.addStaticStarImport(functions.getName(), ClassHelper.make(functions));
        }
    }
}

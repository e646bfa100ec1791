package plankton.engine.plugin;

/** A run at one instant, with its past. */
public interface RunView extends FlowView {
    /** The samples of a metric so far. While a metric is being measured, the present one is not yet among them, but their mean reaches up to it. */
    History history(String metric);
}

package plankton.engine.model;

record ConstantSignal<T>(T value) implements Signal<T> {
    @Override
    public T at(double t) {
        return value;
    }

    @Override
    public boolean isConstant() {
        return true;
    }
}

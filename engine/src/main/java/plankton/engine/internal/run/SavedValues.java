package plankton.engine.internal.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;

/** Java serialization of the values in plugins' fields, restricted to data: no closures, proxies or JDK machinery. */
final class SavedValues {
    private static final int DEEPEST = 2000;
    private static final Set<String> JDK_PACKAGES = Set.of(
            "java.lang",
            "java.math",
            "java.time",
            "java.util",
            "java.util.concurrent",
            "java.util.concurrent.atomic",
            "java.util.concurrent.locks");

    private SavedValues() {}

    /** The bytes of a value; empty if it, or anything in it, cannot be saved. */
    static Optional<byte[]> write(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new DataOnlyOutput(bytes)) {
            out.writeObject(value);
        } catch (IOException | StackOverflowError notSerializable) {
            return Optional.empty();
        }
        return Optional.of(bytes.toByteArray());
    }

    /** Reads a value whose classes these loaders know. */
    static Object read(byte[] bytes, Collection<ClassLoader> loaders) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new PluginInput(new ByteArrayInputStream(bytes), loaders)) {
            in.setObjectInputFilter(info -> info.depth() <= DEEPEST
                            && info.arrayLength() <= 8L * bytes.length
                            && (info.serialClass() == null || isData(info.serialClass()))
                    ? ObjectInputFilter.Status.ALLOWED
                    : ObjectInputFilter.Status.REJECTED);
            return in.readObject();
        }
    }

    static String digest(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return bytes.length + ":" + checksum.getValue() + ":" + Arrays.hashCode(bytes);
    }

    static boolean isJdk(Class<?> type) {
        return type.getClassLoader() == null || type.getClassLoader() == ClassLoader.getPlatformClassLoader();
    }

    /** Whether objects of a class are behaviour rather than data, though they may claim to be serializable. */
    static boolean isCode(Class<?> type) {
        for (Class<?> level = type; level != null; level = level.getSuperclass()) {
            if (level.getName().equals("groovy.lang.Closure")) {
                return true;
            }
        }
        return Proxy.isProxyClass(type) || InvocationHandler.class.isAssignableFrom(type);
    }

    private static boolean isData(Class<?> type) {
        return !isCode(type) && (!isJdk(type) || JDK_PACKAGES.contains(type.getPackageName()));
    }

    private static final class DataOnlyOutput extends ObjectOutputStream {
        DataOnlyOutput(OutputStream out) throws IOException {
            super(out);
        }

        @Override
        protected void annotateClass(Class<?> type) throws IOException {
            if (!isData(type)) {
                throw new IOException(type.getName() + " is not data");
            }
        }

        @Override
        protected void annotateProxyClass(Class<?> type) throws IOException {
            annotateClass(type);
        }
    }

    private static final class PluginInput extends ObjectInputStream {
        private final Collection<ClassLoader> loaders;

        PluginInput(InputStream in, Collection<ClassLoader> loaders) throws IOException {
            super(in);
            this.loaders = loaders;
        }

        @Override
        protected Class<?> resolveClass(ObjectStreamClass type) throws IOException, ClassNotFoundException {
            for (ClassLoader loader : loaders) {
                try {
                    return Class.forName(type.getName(), false, loader);
                } catch (ClassNotFoundException notInThisLoader) {
                    // The next one may know it.
                }
            }
            return super.resolveClass(type);
        }
    }
}

package plankton.dsl.script.compile;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import plankton.dsl.script.mistakes.FileFinder;
import plankton.dsl.script.mistakes.SourceFile;
import plankton.dsl.script.mistakes.Sources;

/**
 * Keeps the last compiled form of each script, since compiling takes longer than a small case runs. An entry serves only
 * while every file reads exactly as it did. Any fault of the cache just means that the script is compiled.
 */
public final class ProgramCache {
    private final Path entry;

    /** @param folder must belong to one build of Plankton and one user */
    public ProgramCache(Path folder, Path script) {
        String path = script.toAbsolutePath().normalize().toString();
        entry = folder.resolve(Integer.toHexString(path.hashCode()) + ".classes");
    }

    /** On a hit the sources, which hold just the script, gain the included files. */
    public Optional<Program> load(Sources sources) {
        try {
            byte[] bytes = Files.readAllBytes(entry);
            int length = bytes.length - Long.BYTES;
            if (length < 0 || ByteBuffer.wrap(bytes).getLong(length) != checksum(bytes, length)) {
                return Optional.empty();
            }
            return read(new DataInputStream(new ByteArrayInputStream(bytes)), sources);
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Tells whether the program could be kept. */
    public boolean store(Program program, Sources sources) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(bytes);
            write(out, program, sources);
            out.writeLong(checksum(bytes.toByteArray(), bytes.size()));
            Files.createDirectories(entry.getParent());
            // A reader that meets a half-written entry sees a wrong checksum.
            Files.write(entry, bytes.toByteArray());
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static void write(DataOutputStream out, Program program, Sources sources) throws IOException {
        out.writeInt(sources.all().size());
        for (SourceFile file : sources.all()) {
            out.writeUTF(file.path().toString());
            writeBytes(out, file.text().getBytes(StandardCharsets.UTF_8));
            out.writeUTF(program.scripts().getOrDefault(file.unitName(), ""));
        }
        out.writeInt(program.classes().size());
        for (Map.Entry<String, byte[]> compiled : program.classes().entrySet()) {
            out.writeUTF(compiled.getKey());
            writeBytes(out, compiled.getValue());
        }
        out.writeInt(program.findings().size());
        for (Finding finding : program.findings()) {
            for (String part : List.of(finding.kind().name(), finding.name(), finding.detail(), finding.unit())) {
                out.writeUTF(part);
            }
            out.writeInt(finding.line());
        }
    }

    private static Optional<Program> read(DataInputStream in, Sources sources) throws IOException {
        Sources fresh = new Sources(FileFinder.BESIDE);
        Map<String, String> scripts = new HashMap<>();
        for (int i = 0, count = in.readInt(); i < count; i++) {
            Path path = Path.of(in.readUTF());
            SourceFile file = i == 0 ? fresh.add(sources.all().get(0)) : fresh.read(path);
            if (!file.path().equals(path)
                    || !Arrays.equals(readBytes(in), file.text().getBytes(StandardCharsets.UTF_8))) {
                return Optional.empty();
            }
            scripts.put(file.unitName(), in.readUTF());
        }
        scripts.values().removeIf(String::isEmpty);
        Map<String, byte[]> classes = new HashMap<>();
        for (int i = in.readInt(); i > 0; i--) {
            classes.put(in.readUTF(), readBytes(in));
        }
        List<Finding> findings = new ArrayList<>();
        for (int i = in.readInt(); i > 0; i--) {
            findings.add(new Finding(
                    Finding.Kind.valueOf(in.readUTF()), in.readUTF(), in.readUTF(), in.readUTF(), in.readInt()));
        }
        fresh.all().stream().skip(1).forEach(sources::add);
        return Optional.of(new Program(classes, scripts, findings));
    }

    private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static byte[] readBytes(DataInputStream in) throws IOException {
        return in.readNBytes(in.readInt());
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, length);
        return checksum.getValue();
    }
}

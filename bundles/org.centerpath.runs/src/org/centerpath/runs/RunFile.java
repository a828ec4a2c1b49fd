package org.centerpath.runs;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;
import org.centerpath.report.Attempt;
import org.centerpath.report.Json;

/**
 * The header of a saved run, which reads and writes the run's file. The file is a zip archive. Its entry {@code
 * run.json} holds this header, which is all that a list of runs needs. The entries {@code problem}, {@code result} and
 * {@code trace} hold the content. Any change but an optional key in the header needs a new {@link #VERSION}, and older
 * versions must stay readable.
 */
public record RunFile(RunSetup setup, RunSummary summary) {
    static final int VERSION = 1;

    private static final String HEADER = "run.json";

    /** A digest that two problems share only if they are the same, names included. */
    public static String fingerprint(Problem problem) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            var out = new Encoder(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            ProblemCodec.write(problem, out);
            out.flush();
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** Writes the run with its content, and closes the stream. */
    public void write(Attempt attempt, OutputStream stream) throws IOException {
        try (var zip = new ZipOutputStream(stream)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(HEADER));
            zip.write(Json.line(this::writeHeader).getBytes(StandardCharsets.UTF_8));
            var out = new Encoder(zip);
            zip.putNextEntry(new ZipEntry("problem"));
            ProblemCodec.write(attempt.result().problem(), out);
            out.flush();
            zip.putNextEntry(new ZipEntry("result"));
            ResultCodec.write(attempt.result(), out);
            out.flush();
            zip.putNextEntry(new ZipEntry("trace"));
            TraceCodec.write(attempt.trace(), out);
            out.flush();
        }
    }

    /** Reads the header alone, which is quick. */
    public static RunFile open(Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            return parseHeader(new String(entry(zip, HEADER), StandardCharsets.UTF_8));
        } catch (RuntimeException e) {
            throw damaged(file, e);
        }
    }

    /** Reads the content of the file that this header came from. */
    public Attempt load(Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            Problem problem = ProblemCodec.read(new Decoder(entry(zip, "problem")));
            return new Attempt(
                    TraceCodec.read(new Decoder(entry(zip, "trace")), setup),
                    ResultCodec.read(new Decoder(entry(zip, "result")), problem, this));
        } catch (RuntimeException e) {
            throw damaged(file, e);
        }
    }

    private void writeHeader(JsonWriter json) throws IOException {
        json.beginObject().name("version").value(VERSION).name("number").value(setup.number());
        if (!setup.name().isEmpty()) {
            json.name("name").value(setup.name());
        }
        json.name("model").value(setup.model()).name("location").value(setup.location());
        json.name("stamp").value(setup.stamp()).name("solver").value(setup.solver());
        writeTexts(json.name("settings"), setup.settings());
        if (!setup.conditions().isEmpty()) {
            writeTexts(json.name("conditions"), setup.conditions());
        }
        json.name("started").value(setup.started().toString());
        json.name("status").value(summary.status().id());
        Json.number(json.name("objective"), summary.objective());
        json.name("iterations").value(summary.iterations()).name("seconds").value(summary.seconds());
        json.name("fingerprint").value(summary.fingerprint()).endObject();
    }

    private static RunFile parseHeader(String text) throws IOException {
        JsonObject json = JsonParser.parseString(text).getAsJsonObject();
        int version = json.get("version").getAsInt();
        if (version != VERSION) {
            throw new IOException(
                    "The run is in format " + version + ", and this Centerpath reads format " + VERSION + ".");
        }
        UnaryOperator<String> field = key -> json.get(key).getAsString();
        return new RunFile(
                new RunSetup(
                        json.get("number").getAsInt(),
                        json.has("name") ? field.apply("name") : "",
                        field.apply("model"),
                        field.apply("location"),
                        field.apply("stamp"),
                        field.apply("solver"),
                        readTexts(json.getAsJsonObject("settings")),
                        json.has("conditions") ? readTexts(json.getAsJsonObject("conditions")) : Map.of(),
                        Instant.parse(field.apply("started"))),
                new RunSummary(
                        Arrays.stream(Status.values())
                                .filter(status -> status.id().equals(field.apply("status")))
                                .findFirst()
                                .orElseThrow(),
                        json.get("objective").isJsonNull()
                                ? Double.NaN
                                : json.get("objective").getAsDouble(),
                        json.get("iterations").getAsInt(),
                        json.get("seconds").getAsDouble(),
                        field.apply("fingerprint")));
    }

    private static void writeTexts(JsonWriter json, Map<String, String> texts) throws IOException {
        json.beginObject();
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            json.name(entry.getKey()).value(entry.getValue());
        }
        json.endObject();
    }

    private static Map<String, String> readTexts(JsonObject json) {
        var texts = new HashMap<String, String>();
        json.asMap().forEach((key, value) -> texts.put(key, value.getAsString()));
        return texts;
    }

    /** {@link ZipFile} does not check an entry's checksum, so this does. */
    private static byte[] entry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException(zip.getName() + " is damaged: it lacks '" + name + "'.");
        }
        try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] bytes = in.readAllBytes();
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException(zip.getName() + " is damaged: the checksum of '" + name + "' is wrong.");
            }
            return bytes;
        }
    }

    private static IOException damaged(Path file, RuntimeException cause) {
        return new IOException(file + " is damaged: " + cause, cause);
    }
}

package org.centerpath.report.runs;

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
 * One saved run: a zip archive with the entries {@code run.json}, which is all that a list of runs needs,
 * {@code problem}, {@code result} and {@code trace}. A change to any of them takes a new {@link #VERSION}, and older
 * versions must stay readable.
 */
public record RunFile(Origin origin, Ending ending) {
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
                    TraceCodec.read(new Decoder(entry(zip, "trace")), origin),
                    ResultCodec.read(new Decoder(entry(zip, "result")), problem, this));
        } catch (RuntimeException e) {
            throw damaged(file, e);
        }
    }

    private void writeHeader(JsonWriter json) throws IOException {
        json.beginObject().name("version").value(VERSION).name("number").value(origin.number());
        json.name("model").value(origin.model()).name("location").value(origin.location());
        json.name("stamp").value(origin.stamp()).name("solver").value(origin.solver());
        json.name("settings").beginObject();
        for (Map.Entry<String, String> setting : origin.settings().entrySet()) {
            json.name(setting.getKey()).value(setting.getValue());
        }
        json.endObject().name("started").value(origin.started().toString());
        json.name("status").value(ending.status().id());
        Json.number(json.name("objective"), ending.objective());
        json.name("iterations").value(ending.iterations()).name("seconds").value(ending.seconds());
        json.name("fingerprint").value(ending.fingerprint()).endObject();
    }

    private static RunFile parseHeader(String text) throws IOException {
        JsonObject json = JsonParser.parseString(text).getAsJsonObject();
        int version = json.get("version").getAsInt();
        if (version != VERSION) {
            throw new IOException(
                    "The run is in format " + version + ", and this Centerpath reads format " + VERSION + ".");
        }
        var settings = new HashMap<String, String>();
        json.getAsJsonObject("settings").asMap().forEach((key, value) -> settings.put(key, value.getAsString()));
        UnaryOperator<String> word = key -> json.get(key).getAsString();
        return new RunFile(
                new Origin(
                        json.get("number").getAsInt(),
                        word.apply("model"),
                        word.apply("location"),
                        word.apply("stamp"),
                        word.apply("solver"),
                        settings,
                        Instant.parse(word.apply("started"))),
                new Ending(
                        Arrays.stream(Status.values())
                                .filter(status -> status.id().equals(word.apply("status")))
                                .findFirst()
                                .orElseThrow(),
                        json.get("objective").isJsonNull()
                                ? Double.NaN
                                : json.get("objective").getAsDouble(),
                        json.get("iterations").getAsInt(),
                        json.get("seconds").getAsDouble(),
                        word.apply("fingerprint")));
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

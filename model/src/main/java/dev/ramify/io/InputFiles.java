package dev.ramify.io;

import dev.ramify.model.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a file of any known format. */
public final class InputFiles {
    private InputFiles() {}

    /** Reads a file; a refusal starts with the file's name. */
    public static Dataset read(Path file) {
        try {
            return StpReader.read(Files.readString(file, StandardCharsets.ISO_8859_1));
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": there is no such file", e);
        } catch (IOException e) {
            throw new BadInputException(file + ": it cannot be read (" + e + ")", e);
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }
}

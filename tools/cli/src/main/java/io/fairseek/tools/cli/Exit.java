package io.fairseek.tools.cli;

import io.fairseek.index.NameExistsException;
import io.fairseek.store.DamagedStoreException;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.LimitException;
import io.fairseek.store.NewerFormatException;
import io.fairseek.store.StorageException;
import io.fairseek.tools.console.Console;
import io.fairseek.tools.console.Output.ClosedPipeException;
import io.fairseek.tools.console.Units;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** The ways in which a command ends. */
enum Exit {
    DONE(0),
    SYSTEM_FAILED(1),
    BAD_INPUT(2),
    DAMAGED(3),
    LIMIT_REACHED(4);

    final int status;

    Exit(int status) {
        this.status = status;
    }

    /** Returns the end that has {@code status}. The constants are in its order. */
    static Exit of(int status) {
        return values()[status];
    }

    /** Tells the user of {@code failure}, and returns the end that it means. */
    static Exit report(Throwable failure, Console console, boolean debug) {
        Exit exit = explain(failure, console);
        if (debug) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            console.report(trace.toString().stripTrailing());
        }
        return exit;
    }

    private static Exit explain(Throwable failure, Console console) {
        String message = String.valueOf(failure.getMessage());
        return switch (failure) {
            case ClosedPipeException _ -> DONE;
            case NameExistsException _ ->
                BAD_INPUT.saying(console, message + ". Add --replace or --append, or --upsert for a table's rows");
            case InvalidInputException _ -> BAD_INPUT.saying(console, message);
            case DamagedStoreException _, NewerFormatException _ -> DAMAGED.saying(console, message);
            case LimitException _ -> LIMIT_REACHED.saying(console, message);
            case StorageException _, UncheckedIOException _ -> SYSTEM_FAILED.saying(console, message);
            case OutOfMemoryError _ ->
                LIMIT_REACHED.saying(
                        console,
                        "out of memory, with a heap limit of "
                                + Units.bytes(Runtime.getRuntime().maxMemory())
                                + ". Raise it, as with FAIRSEEK_JAVA_OPTS=-Xmx8g");
            default ->
                failure.getCause() instanceof OutOfMemoryError cause
                        ? explain(cause, console)
                        : SYSTEM_FAILED.saying(
                                console, "Fairseek failed unexpectedly: " + failure + ". --debug shows where");
        };
    }

    private Exit saying(Console console, String message) {
        console.error(message);
        return this;
    }
}

package dev.tierlab.testing;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.impl.driver.jar.DriverJar;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The one browser of a test run: {@code TIERLAB_TEST_CHROMIUM}, else Chromium on the PATH, else Playwright's own. */
public final class Chromium {
    private static final List<String> COMMANDS = List.of("chromium", "chromium-browser", "google-chrome");
    private static final List<String> FLAGS = List.of(
            "--disable-gpu",
            "--disable-quic",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    private static Browser shared;

    private Chromium() {}

    /** Playwright is not thread-safe: use the browser from one thread at a time. */
    public static synchronized Browser shared() {
        if (shared == null) {
            var options = new BrowserType.LaunchOptions().setArgs(FLAGS);
            installed().ifPresent(executable -> {
                options.setExecutablePath(executable);
                useUnpackedDriver();
            });
            // The driver, and the browser with it, ends when this JVM's pipe to it closes.
            shared = Playwright.create().chromium().launch(options);
        }
        return shared;
    }

    private static Optional<Path> installed() {
        return Optional.ofNullable(System.getenv("TIERLAB_TEST_CHROMIUM"))
                .map(Path::of)
                .or(() -> Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                        .flatMap(folder -> COMMANDS.stream().map(command -> Path.of(folder, command)))
                        .filter(Files::isExecutable)
                        .findFirst());
    }

    /** Unpacks the 140 MB driver once for a build folder, not once for a run. Such a driver downloads no browser. */
    private static void useUnpackedDriver() {
        Path folder = Path.of(
                        "target", "playwright-" + Playwright.class.getPackage().getImplementationVersion())
                .toAbsolutePath();
        try {
            if (!Files.exists(folder)) {
                Path partial = Files.createTempDirectory(Files.createDirectories(folder.getParent()), "unpacking");
                DriverJar.installDriverTo(partial);
                Files.move(partial, folder);
            }
        } catch (IOException | URISyntaxException failure) {
            throw new IllegalStateException("Cannot unpack Playwright's driver into " + folder, failure);
        }
        System.setProperty("playwright.cli.dir", folder.toString());
    }
}

package dev.tierlab.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.tierlab.TierLab;
import dev.tierlab.scenario.memory.HeapBudget;
import dev.tierlab.scenario.memory.NotEnoughMemoryException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeScenarioTest {
    private static final long MB = 1 << 20;
    private static final int SUBSCRIBERS = 100_000;
    private static final byte[] FILE = IntStream.range(0, SUBSCRIBERS)
            .mapToObj(i -> "{\"id\": \"" + "x".repeat(90) + i + "\", \"demand\": 5}")
            .collect(Collectors.joining(",", "{\"capacity\": 1, \"subscribers\": [", "]}"))
            .getBytes(StandardCharsets.UTF_8);

    @Test
    void aFileTooLargeForTheHeapIsRefusedFromItsStartWithAHeapThatTakesIt() {
        ByteArrayInputStream upload = new ByteArrayInputStream(FILE);
        NotEnoughMemoryException refusal =
                refusalOf(() -> store(upload, FILE.length, HeapBudget.ofHeap(48 * MB), () -> 0));

        assertThat(refusal).hasMessageContaining("-Xmx256m");
        assertThat(refusal.isTemporary()).isFalse();
        assertThat(upload.available()).isGreaterThan(FILE.length * 9 / 10);
        assertThat(store(HeapBudget.ofHeap(256 * MB), () -> 0)).isEqualTo(SUBSCRIBERS);
    }

    @Test
    void aFileOfUnknownLengthIsToldTheSameHeap() {
        assertThat(refusalOf(() -> store(new ByteArrayInputStream(FILE), -1, HeapBudget.ofHeap(48 * MB), () -> 0)))
                .hasMessageContaining("-Xmx256m");
    }

    @Test
    void anUploadIsAskedToWaitWhileAnotherIsBeingStored() {
        HeapBudget roomForOne = HeapBudget.ofHeap(160 * MB);

        NotEnoughMemoryException second = refusalOf(() -> store(roomForOne, () -> store(roomForOne, () -> 0)));

        assertThat(second.isTemporary()).isTrue();
        assertThat(store(roomForOne, () -> 0)).isEqualTo(SUBSCRIBERS);
    }

    @Test
    void aCommandRefusesAPopulationThatItsHeapCannotHold(@TempDir Path folder)
            throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("drawn.json"), """
                {"capacity": 1, "population": {"distribution": "uniform", "count": 2000000, "min": 1, "max": 2}}""");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process command = new ProcessBuilder(
                        java,
                        "-Xmx64m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        TierLab.class.getName(),
                        "plan",
                        file.toString())
                .start();

        assertThat(command.getErrorStream())
                .asString(StandardCharsets.UTF_8)
                .contains("population.count: about", "-Xmx512m");
        assertThat(command.waitFor()).isEqualTo(2);
    }

    private static int store(HeapBudget budget, IntSupplier meanwhile) {
        return store(new ByteArrayInputStream(FILE), FILE.length, budget, meanwhile);
    }

    private static int store(ByteArrayInputStream upload, long length, HeapBudget budget, IntSupplier meanwhile) {
        return ScenarioFile.readAndStore(
                upload,
                "",
                length,
                budget,
                scenario -> meanwhile.getAsInt() + scenario.subscriberSource().size());
    }

    private static NotEnoughMemoryException refusalOf(Runnable work) {
        return catchThrowableOfType(NotEnoughMemoryException.class, work::run);
    }
}

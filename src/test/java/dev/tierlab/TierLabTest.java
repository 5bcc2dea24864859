package dev.tierlab;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TierLabTest {
    @Test
    void startsTheDashboardWithNothingButServerSettings() {
        assertThat(TierLab.startsDashboard()).isTrue();
        assertThat(TierLab.startsDashboard("--server.port=0", "--tierlab.data-dir=a b=c", "--debug"))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plan",
                "--help",
                "--version",
                "--json",
                "--port=80",
                "--split=0.5,0.5",
                "--server.port",
                "a.json"
            })
    void leavesAllElseToTheCommandLine(String argument) {
        assertThat(TierLab.startsDashboard(argument)).isFalse();
        assertThat(TierLab.startsDashboard("--server.port=0", argument)).isFalse();
    }
}

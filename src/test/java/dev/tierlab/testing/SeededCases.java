package dev.tierlab.testing;

import java.util.List;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** How many cases a seeded test draws: all of them, or under {@code scripts/test quick} the first quarter. */
public final class SeededCases implements AroundPropertyHook {
    private static final int DIVISOR = Boolean.getBoolean("tierlab.test.quick") ? 4 : 1;

    public static int of(int inFullRun) {
        return Math.max(1, inFullRun / DIVISOR);
    }

    public static <T> List<T> of(List<T> inFullRun) {
        return inFullRun.subList(0, of(inFullRun.size()));
    }

    public static boolean areAllDrawn() {
        return DIVISOR == 1;
    }

    /** The same for a jqwik property that names this class in {@code @AddLifecycleHook}. */
    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
            throws Throwable {
        context.attributes().tries().ifPresent(tries -> context.attributes().setTries(of(tries)));
        return property.execute();
    }
}

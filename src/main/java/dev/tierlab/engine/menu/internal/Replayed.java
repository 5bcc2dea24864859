package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.menu.MenuEffect;

/** What a menu does, and its load in each hour, both from every subscriber. */
record Replayed(MenuEffect effect, HourlyLoads loads) {}

package dev.tierlab.account;

import java.io.Serializable;

/** What a session or a token proves. It lapses when the account's login generation moves on. */
record Login(long accountId, int generation) implements Serializable {}

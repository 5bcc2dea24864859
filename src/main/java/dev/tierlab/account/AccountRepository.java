package dev.tierlab.account;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class AccountRepository {
    private final JdbcClient jdbc;

    AccountRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Optional<AccountRow> find(long id) {
        return jdbc.sql("select * from accounts where id = ?")
                .param(id)
                .query(AccountRepository::row)
                .optional();
    }

    Optional<AccountRow> find(Login login) {
        return find(login.accountId()).filter(row -> row.active() && row.login().equals(login));
    }

    List<AccountRow> all() {
        return jdbc.sql("select * from accounts order by lower(display_name), id")
                .query(AccountRepository::row)
                .list();
    }

    private static AccountRow row(ResultSet row, int index) throws SQLException {
        var account = new Account(
                row.getLong("id"), row.getString("username"), row.getString("display_name"), row.getBoolean("admin"));
        return new AccountRow(
                account,
                row.getBoolean("active"),
                row.getString("password_hash"),
                row.getString("external_id") != null,
                row.getInt("login_generation"));
    }
}

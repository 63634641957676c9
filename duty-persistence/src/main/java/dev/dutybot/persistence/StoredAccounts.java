package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.ACCOUNT;
import static dev.dutybot.persistence.jooq.Tables.OWNER_LINK;
import static dev.dutybot.persistence.jooq.Tables.OWNER_USERNAME;

import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Accounts;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Owners;
import dev.dutybot.core.team.Preferences;
import dev.dutybot.core.team.Profile;
import dev.dutybot.core.team.QuietHours;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.persistence.jooq.tables.records.AccountRecord;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

final class StoredAccounts implements Accounts {
    private static final Field<String[]> BOUND_USERNAMES = DSL.array(
            DSL.select(OWNER_USERNAME.USERNAME).from(OWNER_USERNAME).where(OWNER_USERNAME.ACCOUNT_ID.eq(ACCOUNT.ID)));

    private static final Field<Boolean> USED_OWNER_LINK =
            DSL.field(DSL.exists(DSL.selectOne().from(OWNER_LINK).where(OWNER_LINK.ACCOUNT_ID.eq(ACCOUNT.ID))));

    private static final List<Field<?>> FIELDS = Stream.<Field<?>>concat(
                    Stream.of(ACCOUNT.fields()), Stream.of(BOUND_USERNAMES, USED_OWNER_LINK))
            .toList();

    private final DSLContext sql;

    StoredAccounts(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public Optional<Account> find(AccountId id) {
        return where(ACCOUNT.ID.eq(id.value())).stream().findFirst();
    }

    @Override
    public List<Account> find(Collection<AccountId> ids) {
        return ids.isEmpty() ? List.of() : where(Columns.among(ACCOUNT.ID, ids, AccountId::value));
    }

    @Override
    public Optional<Account> findByUsername(String username) {
        return where(ACCOUNT.USERNAME.eq(username)).stream().findFirst();
    }

    @Override
    public List<Account> ownerCandidates(Owners owners) {
        Set<Long> ids = new HashSet<>(owners.ids());
        ids.addAll(sql.select(OWNER_USERNAME.ACCOUNT_ID).from(OWNER_USERNAME).fetch(OWNER_USERNAME.ACCOUNT_ID));
        ids.addAll(sql.select(OWNER_LINK.ACCOUNT_ID)
                .from(OWNER_LINK)
                .where(OWNER_LINK.ACCOUNT_ID.isNotNull())
                .fetch(OWNER_LINK.ACCOUNT_ID));
        return where(ACCOUNT.ID.in(ids).or(ACCOUNT.VERIFIED_PHONE.in(owners.phones())));
    }

    @Override
    public void save(Profile profile) {
        long id = profile.id().value();
        if (profile.username() != null) {
            release(ACCOUNT.USERNAME, profile.username(), id);
        }
        String language = profile.language() == null ? null : profile.language().code();
        sql.insertInto(ACCOUNT, ACCOUNT.ID, ACCOUNT.NAME, ACCOUNT.USERNAME, ACCOUNT.CLIENT_LANGUAGE)
                .values(id, profile.name(), profile.username(), language)
                .onConflict(ACCOUNT.ID)
                .doUpdate()
                .set(ACCOUNT.NAME, profile.name())
                .set(ACCOUNT.USERNAME, profile.username())
                .set(
                        ACCOUNT.CLIENT_LANGUAGE,
                        DSL.coalesce(DSL.excluded(ACCOUNT.CLIENT_LANGUAGE), ACCOUNT.CLIENT_LANGUAGE))
                .execute();
    }

    @Override
    public void bindUsername(String username, AccountId account) {
        sql.insertInto(OWNER_USERNAME, OWNER_USERNAME.USERNAME, OWNER_USERNAME.ACCOUNT_ID)
                .values(username, account.value())
                .onConflictDoNothing()
                .execute();
    }

    @Override
    public void setPreferences(AccountId account, Preferences preferences) {
        Language language = preferences.language();
        QuietHours quiet = preferences.quietHours();
        sql.update(ACCOUNT)
                .set(ACCOUNT.LANGUAGE, language == null ? null : language.code())
                .set(ACCOUNT.ZONE, Columns.zoneId(preferences.zone()))
                .set(
                        ACCOUNT.REMINDER_MINUTES,
                        preferences.reminders().stream()
                                .map(it -> (int) it.toMinutes())
                                .toArray(Integer[]::new))
                .set(ACCOUNT.QUIET_START, quiet == null ? null : quiet.start())
                .set(ACCOUNT.QUIET_END, quiet == null ? null : quiet.end())
                .set(ACCOUNT.CHANGE_NOTICES, preferences.changeNotices())
                .where(ACCOUNT.ID.eq(account.value()))
                .execute();
    }

    @Override
    public void chooseTeam(AccountId account, TeamId team) {
        set(account, ACCOUNT.TEAM_ID, team.value());
    }

    @Override
    public void setPhone(AccountId account, @Nullable String phone) {
        set(account, ACCOUNT.PHONE, phone);
    }

    @Override
    public void setVerifiedPhone(AccountId account, String digits) {
        release(ACCOUNT.VERIFIED_PHONE, digits, account.value());
        set(account, ACCOUNT.VERIFIED_PHONE, digits);
    }

    private <T> void set(AccountId account, Field<T> column, @Nullable T value) {
        sql.update(ACCOUNT)
                .set(column, value)
                .where(ACCOUNT.ID.eq(account.value()))
                .execute();
    }

    private void release(Field<String> column, String value, long newHolder) {
        sql.update(ACCOUNT)
                .setNull(column)
                .where(column.eq(value), ACCOUNT.ID.ne(newHolder))
                .execute();
    }

    private List<Account> where(Condition condition) {
        return sql.select(FIELDS)
                .from(ACCOUNT)
                .where(condition)
                .orderBy(ACCOUNT.ID)
                .fetch(StoredAccounts::account);
    }

    private static Account account(Record row) {
        return account(row.into(ACCOUNT), row.get(BOUND_USERNAMES), row.get(USED_OWNER_LINK));
    }

    private static Account account(AccountRecord row, String[] boundUsernames, boolean usedOwnerLink) {
        return new Account(
                new AccountId(row.getId()),
                row.getName(),
                row.getUsername(),
                Optional.ofNullable(row.getClientLanguage())
                        .flatMap(Language::parse)
                        .orElse(null),
                row.getPhone(),
                new Account.Proofs(Set.of(boundUsernames), row.getVerifiedPhone(), usedOwnerLink),
                preferences(row),
                Columns.team(row.getTeamId()));
    }

    private static Preferences preferences(AccountRecord row) {
        return new Preferences(
                Optional.ofNullable(row.getLanguage()).flatMap(Language::parse).orElse(null),
                Columns.zone(row.getZone()),
                Stream.of(row.getReminderMinutes()).map(Duration::ofMinutes).toList(),
                row.getQuietStart() == null ? null : new QuietHours(row.getQuietStart(), row.getQuietEnd()),
                row.getChangeNotices());
    }
}

package dev.dutybot.web.json;

import dev.dutybot.core.Refused;
import dev.dutybot.core.importing.ImportSummary;
import dev.dutybot.core.importing.ImportWarning;
import dev.dutybot.core.schedule.Problem;
import java.util.List;
import java.util.stream.Stream;

/** Core's refusals and warnings as problems: a fixed code for programs and a sentence for people. */
public final class English {
    private static final int MOST_LISTED = 30;

    private English() {}

    public static Problem problem(String code, String message) {
        return new Problem(code, message, null, 0, 0);
    }

    public static Problem refusal(Refused refused) {
        List<String> details = refused.details();
        String message = switch (refused.refusal()) {
            case STRANGER -> "There is no such team, or you are not in it.";
            case BAD_CREDENTIALS -> "The credentials are wrong, or no longer valid.";
            case EXPIRED_CREDENTIALS -> "The launch data is too old. Open the Mini App again.";
            case UNKNOWN_KEY -> "There is no such key.";
            case BAD_ADDRESS ->
                "An address starts with https:// or http://, has no spaces, and has at most " + details.getFirst()
                        + " characters.";
            case PRIVATE_ADDRESS ->
                "That address is not a public one. The operator can allow it with ALLOWED_PRIVATE_NETWORKS.";
            case ADDRESS_EXISTS -> "That address already gets the notices.";
            case UNKNOWN_ADDRESS -> "There is no such address.";
            case TOO_MANY_ADDRESSES -> "A team may have at most " + details.getFirst() + " addresses.";
            case NOT_ADMIN -> "Only an admin of the team can do this.";
            case UNKNOWN_ROTA -> "The team has no rota “" + details.getFirst() + "”.";
            case UNKNOWN_ACCOUNT -> "That account is not known. Its user has to write to the bot first.";
            case SHARED_ACCOUNT -> "Telegram lends that id to many people, so it cannot stand for one.";
            case IS_OWNER -> "That account is an owner. Only the settings can change its role.";
            case NOT_OWNER -> "Only an owner of this installation can do this.";
            case NEEDS_INVITE -> "That account is not in the team. People join it by a link from an admin.";
            case TEAM_SUSPENDED -> "An owner of this installation has suspended the team. Nothing was deleted.";
            case MAIN_NOT_SUSPENDABLE -> "The team main cannot be suspended.";
            case UNKNOWN_TEAM -> "There is no such team.";
            case SIGNUP_CLOSED -> "Only an owner can create a team here.";
            case TOO_MANY_SIGNUPS -> "No more teams can be created today. Try again tomorrow.";
            case TOO_MANY_TEAMS -> "One account can create at most " + details.getFirst() + " teams.";
            case BAD_SLUG ->
                "A slug has 1 to " + details.getFirst()
                        + " lower-case Latin letters, digits or -, and starts with a letter or a digit.";
            case TEAM_EXISTS -> "There is already a team “" + details.getFirst() + "”.";
            case ROSTER_FULL -> "A roster may hold at most " + details.getFirst() + " duties and absences.";
            case TEAM_FULL -> "A team may have at most " + details.getFirst() + " people.";
            case NEEDS_SUBSCRIPTION ->
                "The free plan allows " + details.getFirst()
                        + " names on the roster. To add more, an admin sends the bot /subscription.";
            case NO_PAID_PLAN -> "There is nothing to pay for this team.";
            case ALREADY_SUBSCRIBED -> "The team already has a subscription.";
            case ALREADY_CANCELLED -> "That subscription is already cancelled.";
            case NOTHING_TO_RESUME -> "You have no subscription here that can be resumed.";
            case STALE_INVOICE -> "This invoice is out of date. Get a new one with /subscription.";
            case FOREIGN_INVOICE -> "This invoice is for somebody else. An admin gets their own with /subscription.";
            case UNKNOWN_PAYMENT -> "There is no such payment.";
            case ALREADY_REFUNDED -> "That payment has already been refunded.";
            case TOO_MANY_GROUPS -> "A team may have at most " + details.getFirst() + " groups.";
            case TOO_MANY_IMPORTS ->
                "A team may apply at most " + details.getFirst() + " imports and plans in 24 hours.";
            case IMPORT_TOO_LARGE ->
                "An import or plan may have at most " + details.getFirst() + " duties and absences.";
            case IMPORT_NEEDS_MEMORY ->
                "Duty has memory for an import of " + details.getFirst()
                        + " duties and absences. Split the file by dates, or raise -Xmx in JAVA_OPTS.";
            case LAST_ADMIN -> "That would leave the team without an admin.";
            case ONLY_ADMIN ->
                "You are the only admin of “" + details.getFirst() + "”. Name another, or delete the team.";
            case OWNER_STAYS -> "An owner’s account cannot be erased while it is an owner.";
            case MAIN_TEAM -> "The team main cannot be deleted.";
            case EXPORT_UNDER_WAY -> "An export of this team is still on its way.";
            case EXPORT_TOO_LARGE ->
                "The export would pass " + details.getFirst() + " MiB or " + details.get(1)
                        + " duties and absences. The operator can make it with duty team export.";
            case TOO_MANY_EXPORTS ->
                "A team may export everything at most " + details.getFirst() + " times in 24 hours.";
            default -> aboutTheRoster(refused);
        };
        return problem(refused.refusal().code(), message);
    }

    private static String aboutTheRoster(Refused refused) {
        List<String> details = refused.details();
        return switch (refused.refusal()) {
            case BAD_PHONE -> "“" + details.getFirst() + "” is not a phone number.";
            case BAD_TIME ->
                "“" + details.getFirst()
                        + "” is not a handover time. Write it like 09:00, 09:00 Europe/Moscow or 9:00-21:00 UTC+3.";
            case UNKNOWN_ZONE ->
                "“" + details.getFirst() + "” is not a known time zone. Write it like Europe/Moscow, UTC or UTC+3.";
            case BAD_NAME -> "A name must have 1 to " + details.getFirst() + " characters.";
            case NO_PERSONAL_FEED -> "A personal feed needs an account that is linked to a name on the roster.";
            case BAD_DELAY -> "The time must be whole minutes, from one minute to a week.";
            case BAD_QUIET_HOURS -> "Quiet hours need a start and a different end, such as 22:00-08:00.";
            case ROTA_EXISTS -> "There is already a rota of that name.";
            case ROTA_IN_USE -> "The rota has had duties, and the past keeps them, so it cannot be removed.";
            case NOBODY_TO_PLAN -> "The team has no people yet. Name those who take part.";
            case PLAN_TOO_LARGE ->
                "A plan may have at most " + details.getFirst() + " people and " + details.getLast()
                        + " shifts, counted as days times rotas.";
            case BAD_PLAN_RULES ->
                "The rest must be 0 to " + details.getFirst() + " days, and the history 0 to " + details.getLast()
                        + ".";
            case PLAN_CHANGED ->
                "Nothing was applied: the plan is no longer the one that was previewed. Preview it again.";
            case NO_WORKING_DAYS -> "A rota needs at least one working day.";
            case BACKWARD_RANGE -> "The range ends before it starts.";
            case RANGE_TOO_LONG -> "A range may have at most " + details.getFirst() + " days.";
            case DATE_OUT_OF_RANGE ->
                "Dates must lie in the years " + details.getFirst() + " to " + details.getLast() + ".";
            case NOT_MEMBER -> "That account is not in the team.";
            case UNKNOWN_PERSON -> "There is no such person on the roster.";
            case NAME_TAKEN -> "That name already stands for " + details.get(0) + ".";
            case NAME_RETIRED -> "That name stands for " + details.get(0) + ", who was removed.";
            case NAME_LINKED -> details.get(0) + " is already linked to an account.";
            case ACCOUNT_LINKED -> "That account is already linked to " + details.get(0) + ".";
            case BOTH_LINKED -> String.join(" and ", details) + " are linked to different accounts.";
            case SAME_PERSON -> "A person cannot be merged with themselves.";
            case DEAD_LINK -> "That link is wrong, used, withdrawn or expired.";
            case OWN_INVITE -> "An invite is not for the admin who made it.";
            case ALREADY_MEMBER -> "That account already has access.";
            case REQUEST_APPROVED -> details.get(0) + " has already approved that request.";
            case REQUEST_DECLINED -> details.get(0) + " has already declined that request.";
            case UNKNOWN_REQUEST -> "That request is no longer open.";
            case TOO_MANY_REQUESTS -> "Too many requests for access are waiting.";
            case NOT_ON_ROSTER -> "Your account is not linked to a name on the roster. An admin can link it.";
            case TIME_SERVED -> "That time is over, so it cannot change hands.";
            case TIME_NOT_HELD -> details.get(0) + " is not on duty at the start or the end of that time.";
            case ALREADY_ON_DUTY -> details.get(0) + " is already on duty in that rota at that time.";
            case AWAY_THEN -> "You are marked as away at that time. Confirm that you take it anyway.";
            case NOBODY_TO_ASK -> "Only a colleague who is linked to a Telegram account can be asked.";
            case ALREADY_ASKED -> "You have asked that already, and the request is still open.";
            case TOO_MANY_SWAPS -> "You can have at most " + details.get(0) + " open requests. Withdraw one first.";
            case UNKNOWN_SWAP -> "There is no such request.";
            case NOT_YOUR_MOVE -> "You cannot do that with this request.";
            case SWAP_TAKEN -> details.get(0) + " has already taken it.";
            case SWAP_LAPSED -> "That request has lapsed: the roster has changed, or its time has passed.";
            case SWAP_CLOSED -> "That request is closed.";
            case SWAP_FINAL -> "That cannot be taken back: its time has been served, or the roster has changed since.";
            case BAD_TIME_OFF -> "Time off must lie between " + details.get(0) + " and " + details.get(1) + ".";
            case UNKNOWN_TIME_OFF -> "You have entered no time off for those days.";
            case SHIFT_MOVED_ON -> "That part is over, and somebody else has the rest. Reassign the running part.";
            case UNKNOWN_SHIFT -> "There is no such shift.";
            case NOT_ON_DUTY -> "You are not on duty in that rota.";
            case BAD_NOTE -> "A note is a text of at most " + details.getFirst() + " characters.";
            case NOTHING_TO_UNDO -> "There is nothing to undo.";
            case ALREADY_UNDONE -> "That change is already undone.";
            case UNDO_CONFLICT ->
                "Nothing was undone, because later changes touched these days: " + listed(details) + ".";
            default -> throw new IllegalStateException(refused.refusal() + " has no sentence");
        };
    }

    /** The file's own warnings, then those from meeting the roster. */
    public static List<Problem> warnings(ImportSummary summary) {
        return Stream.concat(
                        summary.fileWarnings().stream(),
                        summary.warnings().stream().map(English::warning))
                .toList();
    }

    public static Problem warning(ImportWarning warning) {
        return switch (warning) {
            case ImportWarning.NearName it ->
                problem(
                        "near_name",
                        "“" + it.name() + "” is a new person, though the name is close to “" + it.other() + "”.");
            case ImportWarning.MissingPeople it ->
                problem(
                        "missing_people",
                        "Not in the file, but still on duty in its range: " + listed(it.names()) + ".");
            case ImportWarning.CoverLost it ->
                problem(
                        "cover_lost",
                        it.coverer() + " no longer covers for " + it.planned() + " on " + it.day()
                                + ": the file takes that duty away.");
            case ImportWarning.DutyWhileAway it ->
                problem(
                        "duty_while_away",
                        it.name() + " is on duty on " + it.day() + ", but has marked that day as away.");
        };
    }

    /** A long list ends with a count of the rest. */
    public static String listed(List<String> items) {
        return items.size() <= MOST_LISTED
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, MOST_LISTED)) + " and " + (items.size() - MOST_LISTED) + " more";
    }
}

import type { Problem } from "../../api/types";
import { shortDay } from "../../time/wording";
import { dotted } from "../../ui/List";
import { Notice } from "../../ui/states";
import { concerns, listed } from "./strings";

const MOST_PROBLEMS = 20;

/** What comes from meeting the roster is worded here. The file's own problems arrive in the reader's language. */
function sentence({ code, message, at, details }: Problem) {
  if (details) {
    const [name = "", second = "", third = ""] = details;
    switch (code) {
      case "near_name":
        return concerns.nearName(name, second);
      case "missing_people":
        return concerns.missingPeople(listed(details));
      case "cover_lost":
        return concerns.coverLost(name, second, shortDay(third));
      case "duty_while_away":
        return concerns.dutyWhileAway(name, shortDay(second));
    }
  }
  return dotted(at && !message.includes(at) && at, message);
}

export function Problems({ tone, problems }: { tone: "danger" | "warning"; problems: Problem[] }) {
  return (
    <>
      {problems.slice(0, MOST_PROBLEMS).map((it) => (
        <Notice key={it.message + it.at} tone={tone}>
          <p class="problem">{sentence(it)}</p>
        </Notice>
      ))}
      {problems.length > MOST_PROBLEMS && <p class="note">+{problems.length - MOST_PROBLEMS}</p>}
    </>
  );
}

import { strings } from "../../platform/language";

export const t = strings(
  {
    add: "Add time off",
    kind: "Reason",
    vacation: "Vacation",
    unavailable: "Unavailable",
    from: "First day",
    to: "Last day",
    remove: "Delete",
    clash: "You are still on duty",
    askCover: "Ask for cover",
    empty: "No time off",
    emptyText: "Enter your vacations and the days on which you cannot be on duty.",
  },
  {
    add: "Отметить отсутствие",
    kind: "Причина",
    vacation: "Отпуск",
    unavailable: "Не могу",
    from: "Первый день",
    to: "Последний день",
    remove: "Удалить",
    clash: "За вами остаётся дежурство",
    askCover: "Найти замену",
    empty: "Вы не отмечали отсутствие",
    emptyText: "Отметьте отпуск и дни, когда вы не можете дежурить.",
  },
);

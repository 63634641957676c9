import { strings } from "../../platform/language";

export const t = strings(
  {
    from: "From",
    to: "To",
    workdays: "Working days",
    weekend: "Weekends",
    holiday: "Holidays",
    hours: (n: string) => `${n} h`,
    shifts: (n: string) => `Shifts: ${n}`,
    empty: "No shifts",
    emptyText: "Nobody has a shift on these days.",
    note: "A part of a shift counts as its share. Each hour counts on the day on which it passes.",
    download: "Download CSV",
    send: "Send CSV to the chat",
    sent: "The bot is sending you the file",
  },
  {
    from: "С",
    to: "По",
    workdays: "Будни",
    weekend: "Выходные",
    holiday: "Праздники",
    hours: (n) => `${n} ч`,
    shifts: (n) => `Смен: ${n}`,
    empty: "Смен нет",
    emptyText: "В эти дни ни у кого нет смен.",
    note: "Часть смены считается как её доля. Каждый час относится к тому дню, в который он прошёл.",
    download: "Скачать CSV",
    send: "Отправить CSV в чат",
    sent: "Бот отправляет вам файл",
  },
);

import { strings } from "../../platform/language";

export const t = strings(
  {
    personal: "My duties",
    team: "The whole team",
    personalInAll: "My duties in all my teams",
    intro:
      "Subscribe in Google Calendar, Apple Calendar or Outlook, and the roster keeps itself up to date there. Anyone who has a link can read it.",
    alarm: "Alert before a shift",
    none: "No alert",
    hour: "1 hour before",
    day: "1 day before",
    create: "Get a link",
    renew: "Replace the link",
    link: "Calendar link",
    subscribe: "Open in the calendar app",
    exists: (day: string) => `You made a link on ${day}. A new one stops the old one.`,
    once: "Copy it now: it is shown only once.",
    unlinked: "Your account is not linked to a name on the roster yet. An admin can link it.",
  },
  {
    personal: "Мои дежурства",
    team: "Вся команда",
    personalInAll: "Мои дежурства во всех командах",
    intro:
      "Подпишитесь в Google Календаре, Apple Календаре или Outlook, и график будет обновляться там сам. Его увидит любой, у кого есть ссылка.",
    alarm: "Напоминание перед сменой",
    none: "Не напоминать",
    hour: "За час",
    day: "За день",
    create: "Получить ссылку",
    renew: "Заменить ссылку",
    link: "Ссылка на календарь",
    subscribe: "Открыть в календаре",
    exists: (day) => `Ссылка создана ${day}. Новая отключит прежнюю.`,
    once: "Скопируйте сейчас: она показывается один раз.",
    unlinked: "Ваш аккаунт пока не связан с именем в графике. Связать их может админ.",
  },
);

import { strings } from "../../platform/language";

export const t = strings(
  {
    from: "First day",
    to: "Last day",
    format: "Format",
    rota: "Rota",
    allRotas: "All rotas",
    download: "Download",
    send: "Send it to my chat",
    sent: "The bot is sending you the file",
    handover: (handover: string) => `To import it again, give the handover ${handover}.`,
    covers: "Covered shifts are in it under the name of whoever stands in.",
  },
  {
    from: "Первый день",
    to: "Последний день",
    format: "Формат",
    rota: "Линия",
    allRotas: "Все линии",
    download: "Скачать",
    send: "Прислать мне в чат",
    sent: "Бот отправляет вам файл",
    handover: (handover) => `Чтобы загрузить файл обратно, укажите пересменку ${handover}.`,
    covers: "Смены с подменой записаны на того, кто подменяет.",
  },
);

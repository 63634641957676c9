import { strings } from "../../platform/language";

export const t = strings(
  {
    onDuty: "On duty now",
    nobody: "Nobody is on duty",
    nothingPlanned: "No later duty is planned",
    next: "Next",
    left: (time: string) => `${time} left`,
    in: (time: string) => `in\u00a0${time}`,
    mine: "My next duty",
    noneOfMine: "Nothing planned",
    handover: "Changing over",
    unknown: "Asking the server who is on duty now.",
  },
  {
    onDuty: "Сейчас дежурит",
    nobody: "Сейчас никто не дежурит",
    nothingPlanned: "Дальше дежурств нет",
    next: "Далее",
    left: (time) => `ещё ${time}`,
    in: (time) => `через\u00a0${time}`,
    mine: "Моё следующее дежурство",
    noneOfMine: "Не запланировано",
    handover: "Пересменка",
    unknown: "Узнаём у сервера, кто дежурит сейчас.",
  },
);

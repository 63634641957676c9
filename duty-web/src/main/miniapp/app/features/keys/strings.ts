import { strings } from "../../platform/language";

export const t = strings(
  {
    create: "Create a key",
    name: "What it is for",
    role: "Rights",
    user: "Read",
    admin: "Read and change",
    key: "API key",
    revoke: "Revoke",
    once: "Copy it now: it is shown only once.",
    empty: "No keys yet",
    emptyText: "A key lets a script or a monitor ask who is on duty.",
    usage: "Send a key in the header Authorization: Bearer KEY.",
    revokeText: (name: string) => `Whatever uses “${name}” stops working at once.`,
  },
  {
    create: "Создать ключ",
    name: "Для чего он",
    role: "Права",
    user: "Чтение",
    admin: "Чтение и изменение",
    key: "Ключ API",
    revoke: "Отозвать",
    once: "Скопируйте сейчас: он показывается один раз.",
    empty: "Ключей пока нет",
    emptyText: "С ключом скрипт или мониторинг может узнать, кто дежурит.",
    usage: "Передавайте ключ в заголовке Authorization: Bearer КЛЮЧ.",
    revokeText: (name) => `Всё, что использует ключ «${name}», сразу перестанет работать.`,
  },
);

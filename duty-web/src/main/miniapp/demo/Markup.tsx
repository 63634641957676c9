import type { ComponentChild } from "preact";
import { h } from "preact";

const plainTags = new Set(["b", "i", "u", "s", "code", "pre", "blockquote"]);

interface Props {
  html: string;
  onCommand: (command: string) => void;
}

/** Draws a message from an allow-list of tags, and makes its commands and links live, as Telegram does. */
export function Markup({ html, onCommand }: Props) {
  const text = (content: string): ComponentChild[] =>
    content.split(/(https?:\/\/\S+[^\s.,)]|(?<![\w/])\/[a-z_]+)/).map((part, index) => {
      if (index % 2 === 0) {
        return part;
      }
      return part.startsWith("/") ? (
        <button key={part} type="button" class="command" onClick={() => onCommand(part)}>
          {part}
        </button>
      ) : (
        link(part, part)
      );
    });

  const draw = (node: Node): ComponentChild => {
    if (!(node instanceof Element)) {
      return text(node.textContent ?? "");
    }
    const tag = node.localName;
    const children = tag === "code" || tag === "a" ? node.textContent : [...node.childNodes].map(draw);
    if (tag === "a") {
      return link(node.getAttribute("href") ?? "", children);
    }
    return plainTags.has(tag) ? h(tag, null, children) : children;
  };

  return <div class="text">{[...new DOMParser().parseFromString(html, "text/html").body.childNodes].map(draw)}</div>;
}

/** The demo's bot and people do not exist in Telegram, so only links to the demo itself are followed. */
export const isOwn = (url: string) => url.startsWith(`http://127.0.0.1:${location.port}/`);

function link(url: string, content: ComponentChild) {
  return isOwn(url) ? (
    <a href={url} target="_blank" rel="noreferrer">
      {content}
    </a>
  ) : (
    <span class="mention">{content}</span>
  );
}

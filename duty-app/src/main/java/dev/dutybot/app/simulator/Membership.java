package dev.dutybot.app.simulator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;

/** Where a user or the bot stands in a chat. Every administrator here may pin, and may do little else. */
enum Membership {
    CREATOR,
    ADMINISTRATOR,
    MEMBER,
    LEFT,
    KICKED;

    private static final List<String> WITHHELD_RIGHTS = List.of(
            "can_be_edited",
            "can_delete_messages",
            "can_manage_video_chats",
            "can_restrict_members",
            "can_promote_members",
            "can_change_info",
            "can_invite_users",
            "can_post_stories",
            "can_edit_stories",
            "can_delete_stories");

    boolean present() {
        return this != LEFT && this != KICKED;
    }

    boolean administers() {
        return this == CREATOR || this == ADMINISTRATOR;
    }

    ObjectNode json(Profile user) {
        ObjectNode member = Json.object().put("status", name().toLowerCase(Locale.ROOT));
        member.set("user", user.json());
        if (administers()) {
            member.put("is_anonymous", false);
        }
        if (this == ADMINISTRATOR) {
            member.put("can_manage_chat", true).put("can_pin_messages", true);
            WITHHELD_RIGHTS.forEach(right -> member.put(right, false));
        }
        return this == KICKED ? member.put("until_date", 0) : member;
    }
}

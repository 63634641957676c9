-- Teams and access

create table team (
    id       bigint generated always as identity primary key,
    slug     text   not null unique,
    name     text   not null,
    zone     text, -- null until a setting or a handover names one
    language text   not null,
    confirm_minutes int,
    digest_day      int check (digest_day between 1 and 7), -- Monday is 1
    calendar_id     uuid    not null default gen_random_uuid(), -- keeps feeds' UIDs apart from other installations'
    gap_warnings    boolean not null default true,
    swap_approval   boolean not null default false,
    join_code       uuid    not null unique default gen_random_uuid(), -- lets its holder ask for access, and no more
    signed_up       boolean not null default false, -- made by somebody who is no owner
    first_run       boolean not null default false, -- its admin is still being led through the set-up
    suspended       boolean not null default false,
    revision bigint not null default 0 -- rises with every change, in the change's own transaction
);

create table account (
    id              bigint primary key, -- Telegram's user id
    name            text not null,
    username        text unique, -- lower case; as last seen, so never a proof of who someone is
    client_language text,
    language         text, -- chosen; null follows the client's
    zone             text,
    reminder_minutes int[]   not null default '{1440,60}',
    quiet_start      time,
    quiet_end        time check ((quiet_start is null) = (quiet_end is null)),
    change_notices   boolean not null default true,
    team_id          bigint references team on delete set null, -- the one that it means when it names none
    phone           text,
    verified_phone  text unique -- digits of a contact that the account shared about itself
);
create index on account (team_id);

-- Outlives its team and its account, so that deleting them does not lift the day's limit.
create table signup (
    team_id    bigint references team on delete set null,
    account_id bigint references account on delete set null,
    at         timestamptz not null,
    account_hash text -- dropped once the day is over
);

create table owner_username (
    username   text primary key,
    account_id bigint not null references account
);
create index on owner_username (account_id);

create table membership (
    team_id    bigint not null references team on delete cascade,
    account_id bigint not null references account on delete cascade,
    role       text   not null check (role in ('user', 'admin')),
    primary key (team_id, account_id)
);
create index on membership (account_id);

create table api_key (
    id         bigint generated always as identity primary key,
    team_id    bigint      not null references team on delete cascade,
    hash       text        not null unique,
    name       text        not null,
    role       text        not null check (role in ('user', 'admin')),
    created_at timestamptz not null
);
create index on api_key (team_id);

-- The tokens of browser sign-in.
create table pass (
    hash       text primary key,
    kind       text        not null,
    account_id bigint      not null references account on delete cascade,
    expires_at timestamptz not null
);
create index on pass (account_id);
create index on pass (expires_at);

create table audit (
    id         bigint generated always as identity primary key,
    team_id    bigint references team on delete cascade, -- null for a change that belongs to no team
    at         timestamptz not null,
    actor      text        not null,
    actor_name text        not null,
    action     text        not null,
    before     jsonb       not null,
    after      jsonb       not null
);
create index on audit (team_id, id);

-- The roster

create table person (
    id         bigint generated always as identity primary key,
    team_id    bigint  not null references team on delete cascade,
    name       text    not null,
    account_id bigint references account on delete set null,
    removed    boolean not null default false, -- the row stays, so that the past keeps its names
    unique (team_id, id),
    unique (team_id, account_id)
);
create index on person (account_id);

-- Every spelling that stands for a person: the present name, former ones and merged ones.
create table person_name (
    team_id   bigint not null,
    name_key  text   not null,
    person_id bigint not null,
    primary key (team_id, name_key),
    foreign key (team_id, person_id) references person (team_id, id) on delete cascade
);

create table rota (
    id      bigint generated always as identity primary key,
    team_id bigint not null references team on delete cascade,
    name    text   not null,
    working_days int[] not null default '{1,2,3,4,5,6,7}', -- Monday is 1
    former_names text[] not null default '{}', -- as name keys; files that use one still fill this rota
    unique (team_id, id),
    unique (team_id, name)
);

create table handover (
    team_id    bigint not null,
    rota_id    bigint not null,
    from_day   date   not null,
    start_time time   not null,
    end_time   time,
    zone       text   not null,
    primary key (team_id, rota_id, from_day),
    foreign key (team_id, rota_id) references rota (team_id, id) on delete cascade
);

-- One edit of the plan, with what it spoke for. Undo compares these scopes.
create table plan_change (
    id         bigint generated always as identity primary key,
    team_id    bigint   not null references team on delete cascade,
    kind       text     not null,
    first_day  date     not null,
    last_day   date     not null,
    rotas      bigint[] not null,
    people     bigint[] not null,
    everyone   boolean  not null,
    new_rotas  bigint[] not null,
    new_people bigint[] not null,
    returned_people bigint[] not null,
    new_zone   text,
    undone     boolean  not null default false
);
create index on plan_change (team_id, id);

create table plan_change_handover (
    team_id    bigint  not null references team on delete cascade,
    change_id  bigint  not null references plan_change on delete cascade,
    rota_id    bigint  not null,
    is_after   boolean not null,
    from_day   date    not null,
    start_time time    not null,
    end_time   time,
    zone       text    not null,
    primary key (change_id, rota_id, is_after, from_day)
);

-- How an admin asked for a plan, so that the roster can be extended in the same way.
create table plan_recipe (
    change_id    bigint primary key references plan_change on delete cascade,
    team_id      bigint   not null references team on delete cascade,
    turns        text     not null,
    week_start   int      not null check (week_start between 1 and 7), -- Monday is 1
    cadence      text     not null,
    rest_days    int      not null,
    history_days int      not null,
    people       bigint[] not null -- empty for everyone
);

create table plan_extension (
    team_id       bigint primary key references team on delete cascade,
    weeks_ahead   int      not null check (weeks_ahead between 0 and 52),
    undone_before bigint[] not null -- the changes that were already undone when the weeks were set
);

-- Duties and absences draw on one sequence, so that a shift's id names one row.
create sequence shift_id;

-- A replaced duty or absence is marked, not deleted: undo brings it back with its id and its covers.
-- added_by and removed_by hold plan_change ids, with no foreign key: each one is checked row by row in an import.
create table duty (
    id          bigint primary key default nextval('shift_id'),
    team_id     bigint not null,
    rota_id     bigint not null,
    person_id   bigint not null,
    day         date   not null,
    start_time  time,
    end_time    time,
    zone        text,
    released_at timestamptz, -- the person left the team then, and holds the duty no longer
    added_by    bigint not null,
    removed_by  bigint,
    check ((start_time is null) = (end_time is null)),
    foreign key (team_id, rota_id) references rota (team_id, id),
    foreign key (team_id, person_id) references person (team_id, id)
);
create unique index duty_once on duty (team_id, rota_id, day, person_id, start_time, end_time, zone)
    nulls not distinct where removed_by is null;
create index on duty (team_id, person_id);

create table absence (
    id         bigint primary key default nextval('shift_id'),
    team_id    bigint not null,
    person_id  bigint not null,
    day        date   not null,
    kind       text   not null check (kind in ('unavailable', 'vacation')),
    added_by   bigint, -- null when the person entered it; imports leave those alone
    removed_by bigint,
    foreign key (team_id, person_id) references person (team_id, id)
);
create unique index absence_once on absence (team_id, day, person_id, (added_by is null)) where removed_by is null;
create index on absence (team_id, person_id);

create table cover (
    id        bigint generated always as identity primary key,
    team_id   bigint not null,
    duty_id   bigint not null references duty on delete cascade,
    person_id bigint not null,
    starts_at timestamptz, -- null follows the shift's own start, wherever the handover moves it
    ends_at   timestamptz,
    check (starts_at < ends_at),
    foreign key (team_id, person_id) references person (team_id, id)
);
create index on cover (duty_id);
create index on cover (team_id, person_id);

-- What the team answered about its spreadsheets.
create table reading_answer (
    id      bigint generated always as identity primary key,
    team_id bigint not null references team on delete cascade,
    option  text   not null,
    subject text   not null,
    value   text   not null,
    unique (team_id, option, subject)
);

-- A username that a file wrote beside a name, until a member has it.
create table person_handle (
    team_id   bigint not null,
    person_id bigint not null,
    username  text   not null,
    primary key (team_id, person_id),
    foreign key (team_id, person_id) references person (team_id, id) on delete cascade
);

-- A request for cover, or for a swap.
create table swap (
    id           bigint generated always as identity primary key,
    team_id      bigint   not null references team on delete cascade,
    state        text     not null default 'open',
    asker_id     bigint   not null,
    colleague_id bigint, -- null when the whole team is asked
    taker_id     bigint,
    moved_by     bigint references account on delete set null,
    told_state   text     not null default 'open',
    offered_to   bigint[] not null default '{}',
    foreign key (team_id, asker_id) references person (team_id, id) on delete cascade,
    foreign key (team_id, colleague_id) references person (team_id, id) on delete cascade,
    foreign key (team_id, taker_id) references person (team_id, id) on delete cascade
);
create index on swap (team_id);

-- A piece outlives its duty, rota and cover, so that a request that has lapsed can still say what it was for.
create table swap_piece (
    team_id   bigint      not null references team on delete cascade,
    swap_id   bigint      not null references swap on delete cascade,
    returned  boolean     not null,
    duty_id   bigint      not null,
    rota_id   bigint      not null,
    day       date        not null,
    starts_at timestamptz not null,
    ends_at   timestamptz not null,
    cover_id  bigint,
    primary key (swap_id, returned, duty_id, starts_at)
);

-- Groups and the watch

create table team_group (
    chat_id           bigint primary key,
    team_id           bigint  not null references team on delete cascade,
    topic             int,
    title             text    not null,
    connected_by      bigint, -- null once that account is erased
    warned            boolean not null,
    pin_message       int,
    pin_text          text    not null,
    pin_next_handover timestamptz,
    pin_hold          text    not null,
    stale_message     int
);
create index on team_group (team_id);

create table watch (
    team_id   bigint primary key references team on delete cascade,
    looked_at timestamptz not null,
    revision  bigint      not null,
    suspended boolean     not null
);

create table watch_mark (
    team_id bigint      not null references team on delete cascade,
    key     text        not null,
    at      timestamptz not null,
    primary key (team_id, key)
);

create table known_shifts (
    team_id    bigint  not null references team on delete cascade,
    account_id bigint  not null references account on delete cascade,
    person_id  bigint  not null,
    slots      text[]  not null, -- each 'ROTA DATE START END'
    held       boolean not null,
    primary key (team_id, account_id)
);

create table note (
    id        bigint generated always as identity primary key,
    team_id   bigint not null,
    rota_id   bigint not null,
    person_id bigint not null,
    text      text   not null,
    foreign key (team_id, rota_id) references rota (team_id, id) on delete cascade,
    foreign key (team_id, person_id) references person (team_id, id) on delete cascade
);
create index on note (team_id);

-- The columns are db-scheduler's.
create table scheduled_tasks (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean     not null default false,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures int,
    last_heartbeat       timestamptz,
    version              bigint      not null default 1,
    priority             smallint,
    primary key (task_name, task_instance)
);
create index on scheduled_tasks (execution_time);

-- Whichever process changes a team, the running app looks at it next.
create function watch_team() returns trigger language plpgsql as $$
begin
    insert into scheduled_tasks (task_name, task_instance, execution_time)
    values ('watch', new.id || ' revision ' || new.revision, 'epoch') on conflict do nothing;
    return null;
end
$$;
create trigger watch_team after insert or update of revision on team for each row execute function watch_team();

-- Joining

create table access_request (
    id         bigint generated always as identity primary key,
    team_id    bigint      not null references team on delete cascade,
    account_id bigint      not null references account on delete cascade,
    state      text        not null default 'open' check (state in ('open', 'approved', 'declined')),
    since      timestamptz not null, -- when it came into its state
    decided_by text        not null default '',
    unique (team_id, account_id)
);

create table invite (
    team_id    bigint      not null,
    person_id  bigint      not null,
    token_hash text        not null unique,
    issued_by  bigint references account on delete cascade,
    key_id     bigint references api_key on delete cascade,
    expires_at timestamptz not null,
    primary key (team_id, person_id),
    foreign key (team_id, person_id) references person (team_id, id) on delete cascade
);

-- The one-time owner link: its hash while it is on offer, and then who used it.
create table owner_link (
    sole       boolean primary key default true check (sole),
    token_hash text,
    account_id bigint references account,
    check (token_hash is null or account_id is null)
);

-- Delivery

-- The ledger outlives its team and its payer's account.
create table subscription (
    id              text primary key, -- that of its first charge
    order_reference text    not null,
    team_id         bigint references team on delete set null,
    team_slug       text    not null,
    team_name       text    not null,
    payer_id        bigint  not null,
    stopped         boolean not null
);
create index on subscription (order_reference);
create index on subscription (team_id);
create index on subscription (payer_id);

create table payment (
    id              bigint generated always as identity primary key,
    charge_id       text        not null unique,
    subscription_id text        not null references subscription,
    amount          bigint      not null,
    currency        text        not null,
    paid_at         timestamptz not null,
    paid_until      timestamptz not null,
    state           text        not null default 'paid' check (state in ('paid', 'refunding', 'refunded')),
    lapse_told      boolean     not null default false
);
create index on payment (subscription_id);

create table inbox (
    id          bigint generated always as identity primary key,
    bot_id      bigint      not null,
    update_id   bigint      not null,
    chat_id     bigint, -- 0 for an update that keeps no order with any other; dropped with the payload
    urgent      boolean     not null default false,
    payload     text, -- dropped once handled; the row stays to recognise a repeat
    state       text        not null default 'waiting' check (state in ('waiting', 'done', 'set_aside')),
    attempts    int         not null default 0,
    received_at timestamptz not null,
    not_before  timestamptz not null,
    unique (bot_id, update_id)
);
create index inbox_waiting on inbox (chat_id, id) where state = 'waiting';

create table outbox (
    id         bigint generated always as identity primary key,
    chat_id    bigint, -- null for a call that keeps no order with any other
    team_id    bigint references team on delete cascade, -- the team that it is about, if any
    kind       text        not null,
    payload    text        not null,
    bulk       boolean     not null,
    attempts   int         not null default 0,
    queued_at  timestamptz not null,
    not_before timestamptz,
    claimed    boolean     not null default false -- a send has begun, and what came of it is not recorded yet
);
create index on outbox (chat_id, id);
create index on outbox (team_id);

-- The last letter that was given up on, for each of a team's groups and members.
create table delivery_error (
    team_id    bigint      not null references team on delete cascade,
    chat_id    bigint      not null,
    account_id bigint references account on delete cascade,
    title      text, -- a group's, since a group that cannot be reached is disconnected
    at         timestamptz not null,
    cause      text        not null,
    primary key (team_id, chat_id)
);

-- The calls of the last minute, so that a new leader keeps to each group's rate.
create table group_call (
    chat_id bigint      not null,
    at      timestamptz not null
);

-- Wakes the leading instance as soon as the work is committed, by whichever process.
create function announce_work() returns trigger language plpgsql as $$
begin
    notify duty_work;
    return null;
end
$$;
create trigger announce_work after insert on inbox execute function announce_work();
create trigger announce_work after insert on outbox execute function announce_work();

-- What Telegram was last told to show as a chat's commands; chat 0 stands for the general menus.
create table command_menu (
    bot_id      bigint not null,
    chat_id     bigint not null,
    fingerprint text   not null,
    primary key (bot_id, chat_id)
);

create table dialogue (
    chat_id    bigint      not null,
    account_id bigint      not null references account on delete cascade,
    team_id    bigint references team on delete cascade,
    step       text        not null,
    data       text[]      not null,
    file       bytea,
    expires_at timestamptz not null,
    primary key (chat_id, account_id)
);

create table button (
    key        text primary key,
    chat_id    bigint      not null,
    team_id    bigint references team on delete cascade, -- the team that a press acts in
    action     text        not null,
    arguments  text[]      not null,
    expires_at timestamptz not null
);
create index on button (team_id);

-- Outgoing notices

create table destination (
    id           bigint generated always as identity primary key,
    team_id      bigint not null references team on delete cascade,
    address      text   not null,
    label        text   not null, -- as much of the address as may be shown
    format       text   not null check (format in ('json', 'slack')),
    secret       text,
    delivered_at timestamptz,
    failed_at    timestamptz,
    last_error   text
);
create index on destination (team_id);

create table outgoing_notice (
    id             bigint generated always as identity primary key,
    team_id        bigint      not null references team on delete cascade,
    destination_id bigint      not null references destination on delete cascade,
    event_id       text        not null,
    body           text        not null,
    queued_at      timestamptz not null,
    attempts       int         not null default 0
);
create index on outgoing_notice (destination_id, id);

-- The running and coming shifts that a team's destinations last heard of.
create table announced (
    team_id bigint primary key references team on delete cascade,
    at      timestamptz not null,
    slots   text[]      not null
);

create table outgoing_tasks (like scheduled_tasks including all);

-- Calendars

create table holiday_source (
    id           bigint generated always as identity primary key,
    team_id      bigint references team on delete cascade, -- null for the installation's
    address_hash text not null,
    address      text, -- a team's own; the installation's is in its settings
    label        text,
    checked_at   timestamptz,
    last_error   text,
    unique nulls not distinct (team_id)
);

create table holiday (
    source_id bigint not null references holiday_source on delete cascade,
    day       date   not null,
    summary   text   not null,
    primary key (source_id, day, summary)
);

create table feed (
    id            bigint generated always as identity primary key,
    token_hash    text        not null unique,
    team_id       bigint references team on delete cascade, -- null for a personal feed, which spans its owner's teams
    account_id    bigint references account on delete cascade,
    key_id        bigint references api_key on delete cascade,
    scope         text        not null check (scope in ('personal', 'team')),
    alarm_minutes int,
    used          boolean     not null default false, -- fetched at least once
    created_at    timestamptz not null,
    check ((account_id is null) <> (key_id is null)),
    check ((team_id is null) = (scope = 'personal'))
);
create index on feed (team_id);
create index on feed (account_id);

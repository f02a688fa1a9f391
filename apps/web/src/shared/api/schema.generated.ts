// Written by `npm run api-types`. Don't edit.

export interface paths {
    "/api/backups": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["BackupsController_list"];
        put?: never;
        post: operations["BackupsController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/backups/schedule": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["BackupsController_getSchedule"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch: operations["BackupsController_updateSchedule"];
        trace?: never;
    };
    "/api/backups/{name}/download": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["BackupsController_download"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/backups/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: operations["BackupsController_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/cluster": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The running nodes, then those that ended lately */
        get: operations["ClusterController_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/health": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Readiness: this node can serve requests */
        get: operations["HealthController_ready"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/health/live": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Liveness: the process answers, with or without its database */
        get: operations["HealthController_live"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** This node's metrics, for Prometheus */
        get: operations["MetricsController_read"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["SearchController_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/groups": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["SearchController_groups"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/histogram": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["SearchController_histogram"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/logins-after-bursts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["BurstsController_logins"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/names-tried": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["BurstsController_names"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["ExportController_export"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/checkpoint": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["SealingController_checkpoint"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/consistency": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["SealingController_consistency"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/status": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["SealingController_status"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["SealingController_verify"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/{id}/proof": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["SealingController_proof"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["HistoryController_timeline"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/state": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["HistoryController_state"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/{id}/revert": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["RevertController_preview"];
        put?: never;
        post: operations["RevertController_revert"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["EventsController_ingest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/alert-rules": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["AlertRulesController_list"];
        put?: never;
        post: operations["AlertRulesController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/alert-rules/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: operations["AlertRulesController_delete"];
        options?: never;
        head?: never;
        patch: operations["AlertRulesController_update"];
        trace?: never;
    };
    "/api/audit/alerts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["AlertsController_open"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/alerts/{id}/acknowledge": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["AlertsController_acknowledge"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/searches": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["SavedSearchesController_list"];
        put?: never;
        post: operations["SavedSearchesController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/searches/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: operations["SavedSearchesController_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/feed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["FeedController_page"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["WebhooksController_list"];
        put?: never;
        post: operations["WebhooksController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/webhooks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["WebhooksController_get"];
        put?: never;
        post?: never;
        delete: operations["WebhooksController_delete"];
        options?: never;
        head?: never;
        patch: operations["WebhooksController_update"];
        trace?: never;
    };
    "/api/audit/webhooks/{id}/rotate-secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["WebhooksController_rotateSecret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/webhooks/{id}/test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["WebhooksController_test"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/context": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["ContextController_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["EntryController_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/audit/{id}/items": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["EntryController_items"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/settings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["SettingsController_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch: operations["SettingsController_update"];
        trace?: never;
    };
    "/api/settings/denylist.conf": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["SettingsController_denylist"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/permission-groups": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["PermissionGroupsController_list"];
        put?: never;
        post: operations["PermissionGroupsController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/permission-groups/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["PermissionGroupsController_get"];
        put?: never;
        post?: never;
        delete: operations["PermissionGroupsController_delete"];
        options?: never;
        head?: never;
        patch: operations["PermissionGroupsController_update"];
        trace?: never;
    };
    "/api/resellers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["ResellersController_list"];
        put?: never;
        post: operations["ResellersController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/resellers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["ResellersController_get"];
        put?: never;
        post?: never;
        delete: operations["ResellersController_delete"];
        options?: never;
        head?: never;
        patch: operations["ResellersController_update"];
        trace?: never;
    };
    "/api/resellers/{id}/balance": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["ResellersController_changeBalance"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["UsersController_list"];
        put?: never;
        post: operations["UsersController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/users/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["UsersController_get"];
        put?: never;
        post?: never;
        delete: operations["UsersController_delete"];
        options?: never;
        head?: never;
        patch: operations["UsersController_update"];
        trace?: never;
    };
    "/api/users/{id}/two-factor": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: operations["UsersController_resetTwoFactor"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/api-keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["ApiKeysController_list"];
        put?: never;
        post: operations["ApiKeysController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/api-keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["ApiKeysController_get"];
        put?: never;
        post?: never;
        delete: operations["ApiKeysController_delete"];
        options?: never;
        head?: never;
        patch: operations["ApiKeysController_update"];
        trace?: never;
    };
    "/api/auth/login": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["AuthController_login"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/logout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["AuthController_logout"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["AuthController_me"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/impersonate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["AuthController_impersonate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/impersonate/stop": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["AuthController_stopImpersonating"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["CredentialsController_changePassword"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/two-factor/setup": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["CredentialsController_setUp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/two-factor/enable": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["CredentialsController_enable"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/two-factor/recovery-codes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["CredentialsController_renewRecoveryCodes"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/two-factor/disable": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["CredentialsController_disable"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/lockouts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["LockoutsController_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/lockouts/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: operations["LockoutsController_unlock"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/subscribers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["SubscribersController_list"];
        put?: never;
        post: operations["SubscribersController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/subscribers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["SubscribersController_get"];
        put?: never;
        post?: never;
        delete: operations["SubscribersController_delete"];
        options?: never;
        head?: never;
        patch: operations["SubscribersController_update"];
        trace?: never;
    };
    "/api/subscribers/{id}/restore": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["SubscribersController_restore"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/subscribers/{id}/renew": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["SubscribersController_renew"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/subscribers/bulk": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: operations["BulkController_run"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/subscribers/{id}/bulk-history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["BulkController_history"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/services": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["ServicesController_list"];
        put?: never;
        post: operations["ServicesController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/services/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["ServicesController_get"];
        put?: never;
        post?: never;
        delete: operations["ServicesController_delete"];
        options?: never;
        head?: never;
        patch: operations["ServicesController_update"];
        trace?: never;
    };
    "/api/nas": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["NasController_list"];
        put?: never;
        post: operations["NasController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/nas/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["NasController_get"];
        put?: never;
        post?: never;
        delete: operations["NasController_delete"];
        options?: never;
        head?: never;
        patch: operations["NasController_update"];
        trace?: never;
    };
    "/api/invoices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["InvoicesController_list"];
        put?: never;
        post: operations["InvoicesController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/invoices/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["InvoicesController_get"];
        put?: never;
        post?: never;
        delete: operations["InvoicesController_delete"];
        options?: never;
        head?: never;
        patch: operations["InvoicesController_update"];
        trace?: never;
    };
    "/api/tickets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["TicketsController_list"];
        put?: never;
        post: operations["TicketsController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/tickets/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["TicketsController_get"];
        put?: never;
        post?: never;
        delete: operations["TicketsController_delete"];
        options?: never;
        head?: never;
        patch: operations["TicketsController_update"];
        trace?: never;
    };
    "/api/tickets/{id}/replies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: operations["TicketsController_replies"];
        put?: never;
        post: operations["TicketsController_reply"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        BackupDto: {
            /** @description The file's name, which also identifies it in paths. */
            name: string;
            /** @enum {string} */
            kind: "manual" | "scheduled";
            created_at: string;
            size_bytes: number;
        };
        BackupListMetaDto: {
            total: number;
        };
        BackupList: {
            data: components["schemas"]["BackupDto"][];
            meta: components["schemas"]["BackupListMetaDto"];
        };
        BackupScheduleDto: {
            is_active: boolean;
            /** @example 03:00 */
            time: string;
            keep: number;
            next_run_at: string | null;
            /** @description Why the last run failed, if it did. */
            last_error: string | null;
        };
        UpdateBackupScheduleDto: {
            is_active?: boolean;
            /**
             * @description In the panel's time zone.
             * @example 03:00
             */
            time?: string;
            /** @description How many scheduled backups to keep. */
            keep?: number;
        };
        ClusterNodeDto: {
            id: number;
            /** @description Its host name and process id. */
            name: string;
            /** @description Where it listens. */
            address: string;
            version: string;
            /**
             * @description `lost` if it fell silent without stopping.
             * @enum {string}
             */
            status: "running" | "stopped" | "lost";
            /** Format: date-time */
            started_at: string;
            /**
             * Format: date-time
             * @description Its last heartbeat.
             */
            seen_at: string;
            /** @description It is running, and sealed the latest batch of entries. */
            is_sealer: boolean;
        };
        ClusterNodeList: {
            data: components["schemas"]["ClusterNodeDto"][];
            meta: Record<string, never>;
        };
        HealthDto: {
            /** @enum {string} */
            status: "ok";
        };
        ImpersonatorDto: {
            user_id: number;
            username: string;
        };
        ApiKeyRefDto: {
            id: number;
            name: string;
        };
        ChangeDto: {
            field: string;
            label: string;
            old: (string | number | boolean | unknown[] | Record<string, never>) | null;
            new: (string | number | boolean | unknown[] | Record<string, never>) | null;
            old_text: string;
            new_text: string;
        };
        BulkSummaryDto: {
            operation: string;
            succeeded: number;
            failed: number;
        };
        RequestSummaryDto: {
            id: string;
            method: string;
            path: string;
            params: {
                [key: string]: unknown;
            };
        };
        EntryContextDto: {
            session?: string;
        };
        EntryDto: {
            id: string;
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            recorded_at: string;
            user_id: number | null;
            username: string | null;
            user_type: string | null;
            impersonator: components["schemas"]["ImpersonatorDto"] | null;
            api_key: components["schemas"]["ApiKeyRefDto"] | null;
            action: string;
            /** @enum {string} */
            outcome: "success" | "failure" | "denied";
            entity_type: string;
            entity_id: string | null;
            entity_name: string | null;
            description: string;
            changes: components["schemas"]["ChangeDto"][];
            reason: string | null;
            bulk: components["schemas"]["BulkSummaryDto"] | null;
            ip_address: string | null;
            user_agent: string | null;
            request: components["schemas"]["RequestSummaryDto"] | null;
            source: string;
            external_id: string | null;
            reverts: string | null;
            nonce: string | null;
            actor_id: string | null;
            context: components["schemas"]["EntryContextDto"] | null;
        };
        EntryMetaDto: {
            next_cursor: string | null;
            total: number;
            /** @description False when counting stopped at 10,000. */
            total_exact: boolean;
        };
        EntryList: {
            data: components["schemas"]["EntryDto"][];
            meta: components["schemas"]["EntryMetaDto"];
        };
        GroupDto: {
            key: string | null;
            count: number;
            /** Format: date-time */
            first_at: string;
            /** Format: date-time */
            last_at: string;
        };
        GroupMetaDto: {
            /** @description There are more groups than `limit`. */
            truncated: boolean;
        };
        GroupList: {
            data: components["schemas"]["GroupDto"][];
            meta: components["schemas"]["GroupMetaDto"];
        };
        BucketDto: {
            /** Format: date-time */
            start: string;
            /** Format: date-time */
            end: string;
            count: number;
            routine: number;
            destructive: number;
            failed: number;
        };
        BucketMetaDto: {
            /** @enum {string} */
            interval: "minute" | "hour" | "day" | "week" | "month" | "year";
            timezone: string;
            total: number;
        };
        BucketList: {
            data: components["schemas"]["BucketDto"][];
            meta: components["schemas"]["BucketMetaDto"];
        };
        CheckpointDto: {
            /** @description A signed C2SP checkpoint. */
            checkpoint: string;
            verifier_key: string;
            size: number;
        };
        ConsistencyDto: {
            /** @description SHA-256 hashes in base64, lowest first. */
            proof: string[];
        };
        LastVerifiedDto: {
            at: string;
            intact: boolean;
            /** @description False if an intact log could be checked only in part. */
            complete: boolean;
            summary: string;
        };
        LogStatusDto: {
            /** @description Null for a reader with a scope. */
            sealed_size: number | null;
            sealed_at: string | null;
            /** @description Null for a reader with a scope. */
            pending: number | null;
            last_verified: components["schemas"]["LastVerifiedDto"] | null;
            /** @description For admins only. */
            problem: string | null;
        };
        ProofDto: {
            /** @description The entry's canonical JSON, in base64. */
            leaf: string;
            index: number;
            /** @description SHA-256 hashes in base64, lowest first. */
            proof: string[];
            checkpoint: string;
        };
        HistoryStepDto: {
            entry: components["schemas"]["EntryDto"];
            /** @description This record's own, also in a bulk action. */
            changes: components["schemas"]["ChangeDto"][];
        };
        CursorMetaDto: {
            next_cursor: string | null;
        };
        HistoryStepList: {
            data: components["schemas"]["HistoryStepDto"][];
            meta: components["schemas"]["CursorMetaDto"];
        };
        StateFieldDto: {
            field: string;
            label: string;
            /** @description As a change's `new`. */
            value: unknown;
            text: string;
            /** Format: date-time */
            changed_at: string;
        };
        EntityStateDto: {
            /** Format: date-time */
            at: string;
            /** @enum {string} */
            status: "unknown" | "not_created" | "present" | "deleted";
            /** @description False when scope may hide some history, or the history has a gap. */
            complete: boolean;
            fields: components["schemas"]["StateFieldDto"][];
        };
        RevertConflictDto: {
            field: string;
            label: string;
            expected_text: string;
            current_text: string;
        };
        RevertCountsDto: {
            succeeded: number;
            failed: number;
        };
        RevertPreviewDto: {
            revertible: boolean;
            reason: string | null;
            summary: string;
            changes: components["schemas"]["ChangeDto"][];
            conflicts: components["schemas"]["RevertConflictDto"][];
            skipped_secrets: string[];
            bulk: components["schemas"]["RevertCountsDto"] | null;
        };
        RevertResultDto: {
            audit_id: string;
            bulk: components["schemas"]["RevertCountsDto"] | null;
        };
        EventImpersonatorDto: {
            username: string;
        };
        EventChangeDto: {
            field: string;
            label?: string;
            old?: (string | number | boolean | unknown[] | Record<string, never>) | null;
            new?: (string | number | boolean | unknown[] | Record<string, never>) | null;
            old_text?: string;
            new_text?: string;
        };
        EventDto: {
            username?: string | null;
            user_type?: string | null;
            /** @enum {string} */
            outcome?: "success" | "failure" | "denied";
            entity_id?: string | null;
            entity_name?: string | null;
            reason?: string | null;
            ip_address?: string | null;
            user_agent?: string | null;
            request?: components["schemas"]["RequestSummaryDto"] | null;
            source?: string;
            /** @description The sender's id. A repeat within a source is a duplicate. */
            external_id: string;
            /** Format: date-time */
            created_at: string;
            action: string;
            entity_type: string;
            description: string;
            impersonator?: components["schemas"]["EventImpersonatorDto"];
            changes?: components["schemas"]["EventChangeDto"][];
        };
        EventBatchDto: {
            /** @description The API key's name by default. Never `panel`. */
            source?: string;
            events: components["schemas"]["EventDto"][];
        };
        IngestResultDto: {
            accepted: number;
            duplicates: number;
        };
        FilterDto: {
            user?: string[];
            action?: string[];
            entity_type?: string[];
            outcome?: string[];
            source?: string[];
            ip?: string[];
            user_id?: string;
            entity_id?: string;
            request_id?: string;
            from?: string;
            to?: string;
            q?: string;
            changed?: string[];
            effect?: string[];
        };
        AlertRuleDto: {
            id: number;
            name: string;
            filter: components["schemas"]["FilterDto"];
            threshold: number;
            window_minutes: number;
            /** @enum {string|null} */
            group_by: "ip" | "user" | "action" | "entity_type" | "outcome" | "source" | null;
            /** @enum {string} */
            counts: "entries" | "targets";
            followed_by: components["schemas"]["FilterDto"] | null;
            is_active: boolean;
            built_in: boolean;
        };
        TotalMetaDto: {
            total: number;
        };
        AlertRuleList: {
            data: components["schemas"]["AlertRuleDto"][];
            meta: components["schemas"]["TotalMetaDto"];
        };
        CreateAlertRuleDto: {
            name: string;
            filter: components["schemas"]["FilterDto"];
            threshold: number;
            window_minutes: number;
            /** @enum {string|null} */
            group_by?: "ip" | "user" | "action" | "entity_type" | "outcome" | "source" | null;
            /**
             * @description Whether a bulk entry counts once (the default), or once for each target.
             * @enum {string}
             */
            counts?: "entries" | "targets";
            /** @description Fire only on an entry that matches this, in a group that is at its threshold. */
            followed_by?: components["schemas"]["FilterDto"] | null;
            is_active?: boolean;
        };
        UpdateAlertRuleDto: {
            name?: string;
            filter?: components["schemas"]["FilterDto"];
            threshold?: number;
            window_minutes?: number;
            /** @enum {string|null} */
            group_by?: "ip" | "user" | "action" | "entity_type" | "outcome" | "source" | null;
            /**
             * @description Whether a bulk entry counts once (the default), or once for each target.
             * @enum {string}
             */
            counts?: "entries" | "targets";
            /** @description Fire only on an entry that matches this, in a group that is at its threshold. */
            followed_by?: components["schemas"]["FilterDto"] | null;
            is_active?: boolean;
        };
        AlertDto: {
            id: number;
            entry_id: string;
            rule_name: string;
            description: string;
            /** Format: date-time */
            raised_at: string;
            evidence: components["schemas"]["FilterDto"];
        };
        AlertList: {
            data: components["schemas"]["AlertDto"][];
            meta: components["schemas"]["TotalMetaDto"];
        };
        SavedSearchDto: {
            /** @description Null for a built-in search. */
            id: number | null;
            name: string;
            filter: components["schemas"]["FilterDto"];
            /** @enum {string|null} */
            group_by: "ip" | "user" | "action" | "entity_type" | "outcome" | "source" | null;
        };
        SavedSearchList: {
            data: components["schemas"]["SavedSearchDto"][];
            meta: components["schemas"]["TotalMetaDto"];
        };
        CreateSavedSearchDto: {
            name: string;
            filter: components["schemas"]["FilterDto"];
            /** @enum {string|null} */
            group_by?: "ip" | "user" | "action" | "entity_type" | "outcome" | "source" | null;
        };
        FeedMetaDto: {
            next_cursor: string;
            /** @description Ask again at once, even if this page is short. */
            has_more: boolean;
        };
        FeedPageDto: {
            data: components["schemas"]["EntryDto"][];
            meta: components["schemas"]["FeedMetaDto"];
        };
        WebhookDto: {
            id: number;
            name: string;
            /** @description With `***` for its credentials. */
            url: string;
            filter: components["schemas"]["FilterDto"];
            send_entries: boolean;
            send_checkpoints: boolean;
            is_active: boolean;
            /** @description Sealed entries still to be sent or passed over. */
            lag: number;
            lag_seconds: number;
            /** Format: date-time */
            last_delivered_at: string | null;
            last_error: string | null;
            /** @description Failed attempts in a row. */
            failures: number;
            /** @description Entries that were too large, and went in their short form. */
            shortened: number;
            /** Format: date-time */
            next_attempt_at: string | null;
        };
        WebhookList: {
            data: components["schemas"]["WebhookDto"][];
            meta: components["schemas"]["TotalMetaDto"];
        };
        CreateWebhookDto: {
            url: string;
            /** @description The URL's host by default. */
            name?: string;
            /** @description Every entry by default. */
            filter?: components["schemas"]["FilterDto"];
            /** @description True by default. */
            send_entries?: boolean;
            /** @description False by default. */
            send_checkpoints?: boolean;
            is_active?: boolean;
            /**
             * @description `now` by default.
             * @enum {string}
             */
            start?: "now" | "beginning";
        };
        WebhookWithSecretDto: {
            id: number;
            name: string;
            /** @description With `***` for its credentials. */
            url: string;
            filter: components["schemas"]["FilterDto"];
            send_entries: boolean;
            send_checkpoints: boolean;
            is_active: boolean;
            /** @description Sealed entries still to be sent or passed over. */
            lag: number;
            lag_seconds: number;
            /** Format: date-time */
            last_delivered_at: string | null;
            last_error: string | null;
            /** @description Failed attempts in a row. */
            failures: number;
            /** @description Entries that were too large, and went in their short form. */
            shortened: number;
            /** Format: date-time */
            next_attempt_at: string | null;
            /** @description For checking signatures. It is shown this once. */
            secret: string;
        };
        UpdateWebhookDto: {
            url?: string;
            /** @description The URL's host by default. */
            name?: string;
            /** @description Every entry by default. */
            filter?: components["schemas"]["FilterDto"];
            /** @description True by default. */
            send_entries?: boolean;
            /** @description False by default. */
            send_checkpoints?: boolean;
            is_active?: boolean;
        };
        DeliveryResultDto: {
            ok: boolean;
            status: number | null;
            error: string | null;
        };
        EntityTypeDto: {
            type: string;
            label: string;
            revertible: boolean;
        };
        UntrustedProxyDto: {
            address: string;
            /** Format: date-time */
            last_seen_at: string;
        };
        ExplorerContextDto: {
            timezone: string;
            username: string;
            is_admin: boolean;
            can_export: boolean;
            scoped: boolean;
            actions: string[];
            entities: components["schemas"]["EntityTypeDto"][];
            untrusted_proxy: components["schemas"]["UntrustedProxyDto"] | null;
        };
        BulkItemDto: {
            entity_id: string;
            entity_name: string | null;
            /** @enum {string} */
            outcome: "success" | "failure";
            error: string | null;
            changes: components["schemas"]["ChangeDto"][];
        };
        ItemMetaDto: {
            next_cursor: string | null;
            total: number;
        };
        BulkItemList: {
            data: components["schemas"]["BulkItemDto"][];
            meta: components["schemas"]["ItemMetaDto"];
        };
        SettingsDto: {
            /** @example Asia/Beirut */
            timezone: string;
            /** @example USD */
            currency: string;
            /** @description Failures that lock an address. 0 is off. */
            lockout_attempts: number;
            /** @description How long a failure counts, and a lockout lasts. */
            lockout_minutes: number;
            /** @description Where admins may work from. Empty means anywhere. */
            admin_ip_allowlist: string[];
            /** @description Where nobody may work from. */
            ip_denylist: string[];
        };
        UpdateSettingsDto: {
            /** @example Asia/Beirut */
            timezone?: string;
            /** @example USD */
            currency?: string;
            /** @description Failures that lock an address. 0 is off. */
            lockout_attempts?: number;
            /** @description How long a failure counts, and a lockout lasts. */
            lockout_minutes?: number;
            /** @description Where admins may work from. Empty means anywhere. */
            admin_ip_allowlist?: string[];
            /** @description Where nobody may work from. */
            ip_denylist?: string[];
        };
        PermissionGroupDto: {
            id: number;
            name: string;
            description: string | null;
            permissions: ("audit.view" | "audit.export" | "audit.ingest" | "metrics.view" | "subscribers.restore" | "subscribers.bulk" | "subscribers.view" | "subscribers.create" | "subscribers.edit" | "subscribers.delete" | "services.view" | "services.create" | "services.edit" | "services.delete" | "resellers.view" | "resellers.create" | "resellers.edit" | "resellers.delete" | "nas.view" | "nas.create" | "nas.edit" | "nas.delete" | "invoices.view" | "invoices.create" | "invoices.edit" | "invoices.delete" | "tickets.view" | "tickets.create" | "tickets.edit" | "tickets.delete" | "users.view" | "users.create" | "users.edit" | "users.delete" | "permission-groups.view" | "permission-groups.create" | "permission-groups.edit" | "permission-groups.delete" | "api-keys.view" | "api-keys.create" | "api-keys.edit" | "api-keys.delete")[];
            /** @description Null for the provider's groups. */
            reseller_id: number | null;
            reseller_name: string | null;
        };
        PageMetaDto: {
            total: number;
            page: number;
            limit: number;
        };
        PermissionGroupList: {
            data: components["schemas"]["PermissionGroupDto"][];
            meta: components["schemas"]["PageMetaDto"];
        };
        CreatePermissionGroupDto: {
            name: string;
            permissions: ("audit.view" | "audit.export" | "audit.ingest" | "metrics.view" | "subscribers.restore" | "subscribers.bulk" | "subscribers.view" | "subscribers.create" | "subscribers.edit" | "subscribers.delete" | "services.view" | "services.create" | "services.edit" | "services.delete" | "resellers.view" | "resellers.create" | "resellers.edit" | "resellers.delete" | "nas.view" | "nas.create" | "nas.edit" | "nas.delete" | "invoices.view" | "invoices.create" | "invoices.edit" | "invoices.delete" | "tickets.view" | "tickets.create" | "tickets.edit" | "tickets.delete" | "users.view" | "users.create" | "users.edit" | "users.delete" | "permission-groups.view" | "permission-groups.create" | "permission-groups.edit" | "permission-groups.delete" | "api-keys.view" | "api-keys.create" | "api-keys.edit" | "api-keys.delete")[];
            description?: string | null;
        };
        UpdatePermissionGroupDto: {
            name?: string;
            permissions?: ("audit.view" | "audit.export" | "audit.ingest" | "metrics.view" | "subscribers.restore" | "subscribers.bulk" | "subscribers.view" | "subscribers.create" | "subscribers.edit" | "subscribers.delete" | "services.view" | "services.create" | "services.edit" | "services.delete" | "resellers.view" | "resellers.create" | "resellers.edit" | "resellers.delete" | "nas.view" | "nas.create" | "nas.edit" | "nas.delete" | "invoices.view" | "invoices.create" | "invoices.edit" | "invoices.delete" | "tickets.view" | "tickets.create" | "tickets.edit" | "tickets.delete" | "users.view" | "users.create" | "users.edit" | "users.delete" | "permission-groups.view" | "permission-groups.create" | "permission-groups.edit" | "permission-groups.delete" | "api-keys.view" | "api-keys.create" | "api-keys.edit" | "api-keys.delete")[];
            description?: string | null;
        };
        ResellerDto: {
            id: number;
            name: string;
            username: string;
            /** @description Of its login. */
            user_id: number;
            parent_id: number | null;
            parent_name: string | null;
            permission_group_id: number | null;
            permission_group_name: string | null;
            balance: string;
            credit_limit: string;
            is_active: boolean;
        };
        ResellerList: {
            data: components["schemas"]["ResellerDto"][];
            meta: components["schemas"]["PageMetaDto"];
        };
        AncestorDto: {
            id: number;
            name: string;
        };
        ResellerDetailDto: {
            id: number;
            name: string;
            username: string;
            /** @description Of its login. */
            user_id: number;
            parent_id: number | null;
            parent_name: string | null;
            permission_group_id: number | null;
            permission_group_name: string | null;
            balance: string;
            credit_limit: string;
            is_active: boolean;
            /** @description Those in the caller's scope, from the top. */
            ancestors: components["schemas"]["AncestorDto"][];
        };
        CreateResellerDto: {
            name: string;
            username: string;
            password: string;
            /** @description The caller's own by default. */
            parent_id?: number | null;
            permission_group_id?: number | null;
            /**
             * @description How far below zero the balance may go.
             * @example 25.00
             */
            credit_limit?: string;
            is_active?: boolean;
        };
        UpdateResellerDto: {
            name?: string;
            username?: string;
            password?: string;
            /** @description The caller's own by default. */
            parent_id?: number | null;
            permission_group_id?: number | null;
            /**
             * @description How far below zero the balance may go.
             * @example 25.00
             */
            credit_limit?: string;
            is_active?: boolean;
        };
        BalanceChangeDto: {
            /**
             * @description Added to the balance. Negative to deduct.
             * @example 25.00
             */
            amount: string;
            /** @description The entry's reason, after any `X-Audit-Reason`. */
            note?: string | null;
        };
        UserDto: {
            id: number;
            username: string;
            /** @enum {string} */
            user_type: "admin" | "reseller" | "sub_reseller" | "support" | "collector";
            full_name: string | null;
            email: string | null;
            permission_group_id: number | null;
            permission_group_name: string | null;
            reseller_id: number | null;
            reseller_name: string | null;
            /** @description Its username, type and group are changed on the reseller. */
            is_reseller_login: boolean;
            /** Format: date-time */
            expires_at: string | null;
            is_active: boolean;
            two_factor_enabled: boolean;
            /** Format: date-time */
            last_login_at: string | null;
        };
        UserList: {
            data: components["schemas"]["UserDto"][];
            meta: components["schemas"]["PageMetaDto"];
        };
        CreateUserDto: {
            username: string;
            password: string;
            /** @enum {string} */
            user_type: "admin" | "reseller" | "sub_reseller" | "support" | "collector";
            full_name?: string | null;
            /** Format: email */
            email?: string | null;
            permission_group_id?: number | null;
            /** @description The caller's own by default. */
            reseller_id?: number | null;
            /**
             * @description An instant, or a date for the end of that day in the panel's time zone.
             * @example 2026-05-12T09:00:00Z
             */
            expires_at?: string | null;
            is_active?: boolean;
        };
        UpdateUserDto: {
            username?: string;
            password?: string;
            /** @enum {string} */
            user_type?: "admin" | "reseller" | "sub_reseller" | "support" | "collector";
            full_name?: string | null;
            /** Format: email */
            email?: string | null;
            permission_group_id?: number | null;
            /** @description The caller's own by default. */
            reseller_id?: number | null;
            /**
             * @description An instant, or a date for the end of that day in the panel's time zone.
             * @example 2026-05-12T09:00:00Z
             */
            expires_at?: string | null;
            is_active?: boolean;
        };
        ApiKeyDto: {
            id: number;
            name: string;
            permissions: ("audit.view" | "audit.export" | "audit.ingest" | "metrics.view" | "subscribers.restore" | "subscribers.bulk" | "subscribers.view" | "subscribers.create" | "subscribers.edit" | "subscribers.delete" | "services.view" | "services.create" | "services.edit" | "services.delete" | "resellers.view" | "resellers.create" | "resellers.edit" | "resellers.delete" | "nas.view" | "nas.create" | "nas.edit" | "nas.delete" | "invoices.view" | "invoices.create" | "invoices.edit" | "invoices.delete" | "tickets.view" | "tickets.create" | "tickets.edit" | "tickets.delete" | "users.view" | "users.create" | "users.edit" | "users.delete" | "permission-groups.view" | "permission-groups.create" | "permission-groups.edit" | "permission-groups.delete" | "api-keys.view" | "api-keys.create" | "api-keys.edit" | "api-keys.delete")[];
            /** @description Of its owner. */
            user_id: number;
            /** @description Of its owner. */
            username: string;
            /** Format: date-time */
            expires_at: string | null;
            /** Format: date-time */
            created_at: string;
            /**
             * Format: date-time
             * @description To the minute.
             */
            last_used_at: string | null;
        };
        ApiKeyList: {
            data: components["schemas"]["ApiKeyDto"][];
            meta: components["schemas"]["PageMetaDto"];
        };
        CreateApiKeyDto: {
            name: string;
            permissions: ("audit.view" | "audit.export" | "audit.ingest" | "metrics.view" | "subscribers.restore" | "subscribers.bulk" | "subscribers.view" | "subscribers.create" | "subscribers.edit" | "subscribers.delete" | "services.view" | "services.create" | "services.edit" | "services.delete" | "resellers.view" | "resellers.create" | "resellers.edit" | "resellers.delete" | "nas.view" | "nas.create" | "nas.edit" | "nas.delete" | "invoices.view" | "invoices.create" | "invoices.edit" | "invoices.delete" | "tickets.view" | "tickets.create" | "tickets.edit" | "tickets.delete" | "users.view" | "users.create" | "users.edit" | "users.delete" | "permission-groups.view" | "permission-groups.create" | "permission-groups.edit" | "permission-groups.delete" | "api-keys.view" | "api-keys.create" | "api-keys.edit" | "api-keys.delete")[];
            /**
             * @description An instant, or a date for the end of that day in the panel's time zone.
             * @example 2026-05-12T09:00:00Z
             */
            expires_at?: string | null;
        };
        NewApiKeyDto: {
            id: number;
            name: string;
            permissions: ("audit.view" | "audit.export" | "audit.ingest" | "metrics.view" | "subscribers.restore" | "subscribers.bulk" | "subscribers.view" | "subscribers.create" | "subscribers.edit" | "subscribers.delete" | "services.view" | "services.create" | "services.edit" | "services.delete" | "resellers.view" | "resellers.create" | "resellers.edit" | "resellers.delete" | "nas.view" | "nas.create" | "nas.edit" | "nas.delete" | "invoices.view" | "invoices.create" | "invoices.edit" | "invoices.delete" | "tickets.view" | "tickets.create" | "tickets.edit" | "tickets.delete" | "users.view" | "users.create" | "users.edit" | "users.delete" | "permission-groups.view" | "permission-groups.create" | "permission-groups.edit" | "permission-groups.delete" | "api-keys.view" | "api-keys.create" | "api-keys.edit" | "api-keys.delete")[];
            /** @description Of its owner. */
            user_id: number;
            /** @description Of its owner. */
            username: string;
            /** Format: date-time */
            expires_at: string | null;
            /** Format: date-time */
            created_at: string;
            /**
             * Format: date-time
             * @description To the minute.
             */
            last_used_at: string | null;
            /** @description Shown this once: only its hash is kept. */
            key: string;
        };
        UpdateApiKeyDto: {
            name?: string;
            permissions?: ("audit.view" | "audit.export" | "audit.ingest" | "metrics.view" | "subscribers.restore" | "subscribers.bulk" | "subscribers.view" | "subscribers.create" | "subscribers.edit" | "subscribers.delete" | "services.view" | "services.create" | "services.edit" | "services.delete" | "resellers.view" | "resellers.create" | "resellers.edit" | "resellers.delete" | "nas.view" | "nas.create" | "nas.edit" | "nas.delete" | "invoices.view" | "invoices.create" | "invoices.edit" | "invoices.delete" | "tickets.view" | "tickets.create" | "tickets.edit" | "tickets.delete" | "users.view" | "users.create" | "users.edit" | "users.delete" | "permission-groups.view" | "permission-groups.create" | "permission-groups.edit" | "permission-groups.delete" | "api-keys.view" | "api-keys.create" | "api-keys.edit" | "api-keys.delete")[];
            /**
             * @description An instant, or a date for the end of that day in the panel's time zone.
             * @example 2026-05-12T09:00:00Z
             */
            expires_at?: string | null;
        };
        LoginDto: {
            username: string;
            password: string;
            /** @description A two-factor code or a recovery code. */
            totp?: string;
        };
        SessionImpersonatorDto: {
            user_id: number;
            username: string;
        };
        LockoutPolicyDto: {
            /** @description 0 when lockout is off. */
            attempts: number;
            minutes: number;
        };
        MeDto: {
            id: number;
            username: string;
            /** @enum {string} */
            user_type: "admin" | "reseller" | "sub_reseller" | "support" | "collector";
            full_name: string | null;
            email: string | null;
            is_admin: boolean;
            /** @description All of them for an admin. */
            permissions: ("audit.view" | "audit.export" | "audit.ingest" | "metrics.view" | "subscribers.restore" | "subscribers.bulk" | "subscribers.view" | "subscribers.create" | "subscribers.edit" | "subscribers.delete" | "services.view" | "services.create" | "services.edit" | "services.delete" | "resellers.view" | "resellers.create" | "resellers.edit" | "resellers.delete" | "nas.view" | "nas.create" | "nas.edit" | "nas.delete" | "invoices.view" | "invoices.create" | "invoices.edit" | "invoices.delete" | "tickets.view" | "tickets.create" | "tickets.edit" | "tickets.delete" | "users.view" | "users.create" | "users.edit" | "users.delete" | "permission-groups.view" | "permission-groups.create" | "permission-groups.edit" | "permission-groups.delete" | "api-keys.view" | "api-keys.create" | "api-keys.edit" | "api-keys.delete")[];
            reseller_id: number | null;
            reseller_name: string | null;
            impersonator: components["schemas"]["SessionImpersonatorDto"] | null;
            two_factor_enabled: boolean;
            recovery_codes_left: number;
            /** @description The panel's. */
            timezone: string;
            /** @description The panel's. */
            currency: string;
            /** @description Needs audit.view. */
            lockout: components["schemas"]["LockoutPolicyDto"] | null;
        };
        SignedInDto: {
            /** @description A JWT. It is also set as a cookie. */
            token: string;
            user: components["schemas"]["MeDto"];
        };
        ImpersonateDto: {
            reseller_id: number;
        };
        ChangePasswordDto: {
            current_password: string;
            new_password: string;
        };
        ConfirmPasswordDto: {
            password: string;
        };
        TwoFactorSetupDto: {
            /** @description In base32, for typing in. */
            secret: string;
            /** @description For the QR code. */
            otpauth_uri: string;
        };
        TwoFactorCodeDto: {
            /** @description From the authenticator app. */
            code: string;
        };
        RecoveryCodesDto: {
            /** @description Shown this once. Each works once. */
            recovery_codes: string[];
        };
        LockoutDto: {
            id: number;
            /** @description An IPv4 address or an IPv6 /64. */
            address: string;
            failures: number;
            /** @description Up to ten names tried. */
            usernames: string[];
            /** Format: date-time */
            locked_at: string;
            /** Format: date-time */
            locked_until: string;
        };
        LockoutList: {
            data: components["schemas"]["LockoutDto"][];
            meta: components["schemas"]["PageMetaDto"];
        };
        SubscriberDto: {
            id: number;
            username: string;
            service_id: number;
            service_name: string;
            /** @enum {string} */
            status: "active" | "inactive" | "expired" | "stopped";
            price: string;
            /** Format: date */
            expiry_date: string | null;
            full_name: string | null;
            email: string | null;
            phone: string | null;
            address: string | null;
            note: string | null;
            reseller_id: number | null;
            reseller_name: string | null;
            nas_id: number | null;
            nas_name: string | null;
            static_ip: string | null;
            mac_address: string | null;
            auto_renew: boolean;
            last_modified_by: string | null;
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            deleted_at: string | null;
        };
        SubscriberList: {
            data: components["schemas"]["SubscriberDto"][];
            meta: components["schemas"]["PageMetaDto"];
        };
        CreateSubscriberDto: {
            username: string;
            password: string;
            service_id: number;
            /** @enum {string} */
            status?: "active" | "inactive" | "expired" | "stopped";
            /**
             * @description The service's by default.
             * @example 25.00
             */
            price?: string;
            /** Format: date */
            expiry_date?: string | null;
            full_name?: string | null;
            /** Format: email */
            email?: string | null;
            phone?: string | null;
            address?: string | null;
            note?: string | null;
            /** @description The caller's own by default. */
            reseller_id?: number | null;
            nas_id?: number | null;
            /** @example 203.0.113.7 */
            static_ip?: string | null;
            /** @example 00:00:5E:00:53:01 */
            mac_address?: string | null;
            auto_renew?: boolean;
        };
        UpdateSubscriberDto: {
            username?: string;
            password?: string;
            service_id?: number;
            /** @enum {string} */
            status?: "active" | "inactive" | "expired" | "stopped";
            /**
             * @description The service's by default.
             * @example 25.00
             */
            price?: string;
            /** Format: date */
            expiry_date?: string | null;
            full_name?: string | null;
            /** Format: email */
            email?: string | null;
            phone?: string | null;
            address?: string | null;
            note?: string | null;
            /** @description The caller's own by default. */
            reseller_id?: number | null;
            nas_id?: number | null;
            /** @example 203.0.113.7 */
            static_ip?: string | null;
            /** @example 00:00:5E:00:53:01 */
            mac_address?: string | null;
            auto_renew?: boolean;
        };
        SubscriberFilter: {
            /** @description Look among deleted subscribers. */
            archived?: boolean;
            /** @description Part of a username, name, email or phone. */
            q?: string;
            /** @enum {string} */
            status?: "active" | "inactive" | "expired" | "stopped";
            service_id?: number;
            reseller_id?: number;
            nas_id?: number;
            /**
             * Format: date
             * @description Expires on or after this day.
             */
            expires_from?: string;
            /**
             * Format: date
             * @description Expires on or before this day.
             */
            expires_to?: string;
        };
        BulkRequestDto: {
            /** @enum {string} */
            operation: "renew" | "add_days" | "set_status" | "set_service" | "set_reseller" | "set_nas" | "set_price" | "set_expiry" | "delete" | "restore";
            /** @description Give this or `filter`. */
            ids?: number[];
            /** @description `{}` is everyone in your scope. */
            filter?: components["schemas"]["SubscriberFilter"];
            /** @description Days for `add_days`, and the new value for a `set_` operation. */
            value?: (string | number) | null;
            /** @description Report what would happen, and change nothing. */
            preview?: boolean;
            /** @description A preview's. The action then does exactly what was previewed, or is a 409. */
            preview_token?: string;
        };
        BulkSampleDto: {
            entity_id: string;
            entity_name: string | null;
            /** @enum {string} */
            outcome: "success" | "failure";
            error: string | null;
            changes: components["schemas"]["ChangeDto"][];
        };
        BulkResultDto: {
            succeeded: number;
            failed: number;
            /** @description Successes that had the value already. */
            unchanged: number;
            /** @description Null for a preview. */
            audit_id: string | null;
            /** @description Only for a preview. Send it with the confirmation. */
            preview_token?: string;
            /** @description The entry's. */
            description: string;
            /** @description The first failures and successes. */
            sample: components["schemas"]["BulkSampleDto"][];
        };
        BulkHistoryDto: {
            audit_id: string;
            /** Format: date-time */
            created_at: string;
            username: string | null;
            impersonator_name: string | null;
            operation: string;
            description: string;
            /** @enum {string} */
            outcome: "success" | "failure";
            error: string | null;
            changes: components["schemas"]["ChangeDto"][];
        };
        BulkHistoryList: {
            data: components["schemas"]["BulkHistoryDto"][];
            meta: components["schemas"]["PageMetaDto"];
        };
        ServiceDto: {
            id: number;
            name: string;
            price: string;
            download_kbps: number | null;
            upload_kbps: number | null;
            monthly_quota_gb: number | null;
            period_days: number;
            is_active: boolean;
        };
        ServiceList: {
            data: components["schemas"]["ServiceDto"][];
            meta: components["schemas"]["PageMetaDto"];
        };
        CreateServiceDto: {
            name: string;
            /** @example 25.00 */
            price: string;
            download_kbps?: number | null;
            upload_kbps?: number | null;
            monthly_quota_gb?: number | null;
            period_days?: number;
            is_active?: boolean;
        };
        UpdateServiceDto: {
            name?: string;
            /** @example 25.00 */
            price?: string;
            download_kbps?: number | null;
            upload_kbps?: number | null;
            monthly_quota_gb?: number | null;
            period_days?: number;
            is_active?: boolean;
        };
        NasDto: {
            id: number;
            name: string;
            ip_address: string;
            type: string;
            auth_port: number;
            acct_port: number;
            coa_port: number;
            api_username: string | null;
            has_api_password: boolean;
            is_active: boolean;
            reseller_id: number | null;
            reseller_name: string | null;
        };
        NasList: {
            data: components["schemas"]["NasDto"][];
            meta: components["schemas"]["PageMetaDto"];
        };
        CreateNasDto: {
            name: string;
            /** @example 203.0.113.7 */
            ip_address: string;
            /** @description The RADIUS secret. Never returned. */
            secret: string;
            /** @description Such as mikrotik or cisco. */
            type?: string;
            auth_port?: number;
            acct_port?: number;
            coa_port?: number;
            api_username?: string | null;
            /** @description Never returned. */
            api_password?: string | null;
            is_active?: boolean;
            /** @description The caller's own by default. */
            reseller_id?: number | null;
        };
        UpdateNasDto: {
            name?: string;
            /** @example 203.0.113.7 */
            ip_address?: string;
            /** @description The RADIUS secret. Never returned. */
            secret?: string;
            /** @description Such as mikrotik or cisco. */
            type?: string;
            auth_port?: number;
            acct_port?: number;
            coa_port?: number;
            api_username?: string | null;
            /** @description Never returned. */
            api_password?: string | null;
            is_active?: boolean;
            /** @description The caller's own by default. */
            reseller_id?: number | null;
        };
        InvoiceDto: {
            id: number;
            /** @example INV-000017 */
            number: string;
            subscriber_id: number;
            subscriber_username: string;
            amount: string;
            /** Format: date */
            due_date: string | null;
            /** @enum {string} */
            status: "unpaid" | "paid" | "void";
            /** Format: date-time */
            created_at: string;
        };
        InvoiceList: {
            data: components["schemas"]["InvoiceDto"][];
            meta: components["schemas"]["PageMetaDto"];
        };
        CreateInvoiceDto: {
            subscriber_id: number;
            /** @example 25.00 */
            amount: string;
            /** Format: date */
            due_date?: string | null;
            /** @enum {string} */
            status?: "unpaid" | "paid" | "void";
        };
        UpdateInvoiceDto: {
            subscriber_id?: number;
            /** @example 25.00 */
            amount?: string;
            /** Format: date */
            due_date?: string | null;
            /** @enum {string} */
            status?: "unpaid" | "paid" | "void";
        };
        TicketDto: {
            id: number;
            subject: string;
            subscriber_id: number | null;
            subscriber_username: string | null;
            /** @enum {string} */
            status: "open" | "pending" | "resolved" | "closed";
            assignee_id: number | null;
            assignee_username: string | null;
            reply_count: number;
            /** Format: date-time */
            created_at: string;
        };
        TicketList: {
            data: components["schemas"]["TicketDto"][];
            meta: components["schemas"]["PageMetaDto"];
        };
        CreateTicketDto: {
            subject: string;
            subscriber_id?: number | null;
            /** @enum {string} */
            status?: "open" | "pending" | "resolved" | "closed";
            assignee_id?: number | null;
        };
        UpdateTicketDto: {
            subject?: string;
            subscriber_id?: number | null;
            /** @enum {string} */
            status?: "open" | "pending" | "resolved" | "closed";
            assignee_id?: number | null;
        };
        TicketReplyDto: {
            id: number;
            ticket_id: number;
            author: string;
            body: string;
            /** Format: date-time */
            created_at: string;
        };
        TicketReplyList: {
            data: components["schemas"]["TicketReplyDto"][];
            meta: components["schemas"]["PageMetaDto"];
        };
        CreateTicketReplyDto: {
            body: string;
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    BackupsController_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BackupList"];
                };
            };
        };
    };
    BackupsController_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BackupDto"];
                };
            };
        };
    };
    BackupsController_getSchedule: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BackupScheduleDto"];
                };
            };
        };
    };
    BackupsController_updateSchedule: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateBackupScheduleDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BackupScheduleDto"];
                };
            };
        };
    };
    BackupsController_download: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/gzip": string;
                };
            };
        };
    };
    BackupsController_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    ClusterController_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ClusterNodeList"];
                };
            };
        };
    };
    HealthController_ready: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HealthDto"];
                };
            };
            /** @description The database is unavailable. */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    HealthController_live: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HealthDto"];
                };
            };
        };
    };
    MetricsController_read: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
        };
    };
    SearchController_list: {
        parameters: {
            query?: {
                order?: "desc" | "asc";
                limit?: number;
                /** @description The previous page's `meta.next_cursor`. */
                cursor?: string;
                /** @description The user or the impersonator: an exact name, or one that signs in to an account. */
                user?: string[];
                /** @description `delete` and `restore` also match the bulk operations of those names. */
                action?: string[];
                /** @description Any of these types. */
                entity_type?: string[];
                /** @description `success`, `failure` or `denied`. */
                outcome?: string[];
                /** @description `panel`, or the name of an import or of a system that sends events. */
                source?: string[];
                /** @description An address or a CIDR, v4 or v6. */
                ip?: string[];
                /** @description Tells apart users who have had the same name. */
                user_id?: string;
                /** @description Also matches bulk entries with this target. */
                entity_id?: string;
                /** @description The `X-Request-Id` of the response. */
                request_id?: string;
                /** @description An instant, or a day in the panel's time zone. Without `from` and `to`: the last 7 days. */
                from?: string;
                /** @description An instant (exclusive) or a day (inclusive). */
                to?: string;
                /** @description Part of the description, in any case; or the whole name of a bulk entry's target. */
                q?: string;
                /** @description The `field` of a change, in the entry or in a bulk entry's successful target. A creation or a deletion lists every field that has a value. */
                changed?: string[];
                /** @description `create`, `update`, `delete` or `restore`, singly or in bulk. Any other bulk operation is an `update`. */
                effect?: string[];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["EntryList"];
                };
            };
        };
    };
    SearchController_groups: {
        parameters: {
            query: {
                limit?: number;
                /** @description The user or the impersonator: an exact name, or one that signs in to an account. */
                user?: string[];
                /** @description `delete` and `restore` also match the bulk operations of those names. */
                action?: string[];
                /** @description Any of these types. */
                entity_type?: string[];
                /** @description `success`, `failure` or `denied`. */
                outcome?: string[];
                /** @description `panel`, or the name of an import or of a system that sends events. */
                source?: string[];
                /** @description An address or a CIDR, v4 or v6. */
                ip?: string[];
                /** @description Tells apart users who have had the same name. */
                user_id?: string;
                /** @description Also matches bulk entries with this target. */
                entity_id?: string;
                /** @description The `X-Request-Id` of the response. */
                request_id?: string;
                /** @description An instant, or a day in the panel's time zone. Without `from` and `to`: the last 7 days. */
                from?: string;
                /** @description An instant (exclusive) or a day (inclusive). */
                to?: string;
                /** @description Part of the description, in any case; or the whole name of a bulk entry's target. */
                q?: string;
                /** @description The `field` of a change, in the entry or in a bulk entry's successful target. A creation or a deletion lists every field that has a value. */
                changed?: string[];
                /** @description `create`, `update`, `delete` or `restore`, singly or in bulk. Any other bulk operation is an `update`. */
                effect?: string[];
                by: "ip" | "user" | "action" | "entity_type" | "outcome" | "source";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["GroupList"];
                };
            };
        };
    };
    SearchController_histogram: {
        parameters: {
            query?: {
                interval?: "minute" | "hour" | "day" | "week" | "month" | "year";
                /** @description The user or the impersonator: an exact name, or one that signs in to an account. */
                user?: string[];
                /** @description `delete` and `restore` also match the bulk operations of those names. */
                action?: string[];
                /** @description Any of these types. */
                entity_type?: string[];
                /** @description `success`, `failure` or `denied`. */
                outcome?: string[];
                /** @description `panel`, or the name of an import or of a system that sends events. */
                source?: string[];
                /** @description An address or a CIDR, v4 or v6. */
                ip?: string[];
                /** @description Tells apart users who have had the same name. */
                user_id?: string;
                /** @description Also matches bulk entries with this target. */
                entity_id?: string;
                /** @description The `X-Request-Id` of the response. */
                request_id?: string;
                /** @description An instant, or a day in the panel's time zone. Without `from` and `to`: the last 7 days. */
                from?: string;
                /** @description An instant (exclusive) or a day (inclusive). */
                to?: string;
                /** @description Part of the description, in any case; or the whole name of a bulk entry's target. */
                q?: string;
                /** @description The `field` of a change, in the entry or in a bulk entry's successful target. A creation or a deletion lists every field that has a value. */
                changed?: string[];
                /** @description `create`, `update`, `delete` or `restore`, singly or in bulk. Any other bulk operation is an `update`. */
                effect?: string[];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BucketList"];
                };
            };
        };
    };
    BurstsController_logins: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The user or the impersonator: an exact name, or one that signs in to an account. */
                user?: string[];
                /** @description `delete` and `restore` also match the bulk operations of those names. */
                action?: string[];
                /** @description Any of these types. */
                entity_type?: string[];
                /** @description `success`, `failure` or `denied`. */
                outcome?: string[];
                /** @description `panel`, or the name of an import or of a system that sends events. */
                source?: string[];
                /** @description An address or a CIDR, v4 or v6. */
                ip?: string[];
                /** @description Tells apart users who have had the same name. */
                user_id?: string;
                /** @description Also matches bulk entries with this target. */
                entity_id?: string;
                /** @description The `X-Request-Id` of the response. */
                request_id?: string;
                /** @description An instant, or a day in the panel's time zone. Without `from` and `to`: the last 7 days. */
                from?: string;
                /** @description An instant (exclusive) or a day (inclusive). */
                to?: string;
                /** @description Part of the description, in any case; or the whole name of a bulk entry's target. */
                q?: string;
                /** @description The `field` of a change, in the entry or in a bulk entry's successful target. A creation or a deletion lists every field that has a value. */
                changed?: string[];
                /** @description `create`, `update`, `delete` or `restore`, singly or in bulk. Any other bulk operation is an `update`. */
                effect?: string[];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["GroupList"];
                };
            };
        };
    };
    BurstsController_names: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The user or the impersonator: an exact name, or one that signs in to an account. */
                user?: string[];
                /** @description `delete` and `restore` also match the bulk operations of those names. */
                action?: string[];
                /** @description Any of these types. */
                entity_type?: string[];
                /** @description `success`, `failure` or `denied`. */
                outcome?: string[];
                /** @description `panel`, or the name of an import or of a system that sends events. */
                source?: string[];
                /** @description An address or a CIDR, v4 or v6. */
                ip?: string[];
                /** @description Tells apart users who have had the same name. */
                user_id?: string;
                /** @description Also matches bulk entries with this target. */
                entity_id?: string;
                /** @description The `X-Request-Id` of the response. */
                request_id?: string;
                /** @description An instant, or a day in the panel's time zone. Without `from` and `to`: the last 7 days. */
                from?: string;
                /** @description An instant (exclusive) or a day (inclusive). */
                to?: string;
                /** @description Part of the description, in any case; or the whole name of a bulk entry's target. */
                q?: string;
                /** @description The `field` of a change, in the entry or in a bulk entry's successful target. A creation or a deletion lists every field that has a value. */
                changed?: string[];
                /** @description `create`, `update`, `delete` or `restore`, singly or in bulk. Any other bulk operation is an `update`. */
                effect?: string[];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["GroupList"];
                };
            };
        };
    };
    ExportController_export: {
        parameters: {
            query?: {
                order?: "desc" | "asc";
                /** @description The user or the impersonator: an exact name, or one that signs in to an account. */
                user?: string[];
                /** @description `delete` and `restore` also match the bulk operations of those names. */
                action?: string[];
                /** @description Any of these types. */
                entity_type?: string[];
                /** @description `success`, `failure` or `denied`. */
                outcome?: string[];
                /** @description `panel`, or the name of an import or of a system that sends events. */
                source?: string[];
                /** @description An address or a CIDR, v4 or v6. */
                ip?: string[];
                /** @description Tells apart users who have had the same name. */
                user_id?: string;
                /** @description Also matches bulk entries with this target. */
                entity_id?: string;
                /** @description The `X-Request-Id` of the response. */
                request_id?: string;
                /** @description An instant, or a day in the panel's time zone. Without `from` and `to`: the last 7 days. */
                from?: string;
                /** @description An instant (exclusive) or a day (inclusive). */
                to?: string;
                /** @description Part of the description, in any case; or the whole name of a bulk entry's target. */
                q?: string;
                /** @description The `field` of a change, in the entry or in a bulk entry's successful target. A creation or a deletion lists every field that has a value. */
                changed?: string[];
                /** @description `create`, `update`, `delete` or `restore`, singly or in bulk. Any other bulk operation is an `update`. */
                effect?: string[];
                format?: "csv" | "ndjson" | "bundle";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                    "application/x-ndjson": string;
                };
            };
        };
    };
    SealingController_checkpoint: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CheckpointDto"];
                };
            };
        };
    };
    SealingController_consistency: {
        parameters: {
            query: {
                /** @description By default the latest. */
                to?: number;
                /** @description The size of the older tree. */
                from: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ConsistencyDto"];
                };
            };
        };
    };
    SealingController_status: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LogStatusDto"];
                };
            };
        };
    };
    SealingController_verify: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LogStatusDto"];
                };
            };
            /** @description Still running: watch `last_verified`. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LogStatusDto"];
                };
            };
        };
    };
    SealingController_proof: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProofDto"];
                };
            };
        };
    };
    HistoryController_timeline: {
        parameters: {
            query: {
                limit?: number;
                /** @description The previous page's `meta.next_cursor`. */
                cursor?: string;
                entity_type: string;
                entity_id: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HistoryStepList"];
                };
            };
        };
    };
    HistoryController_state: {
        parameters: {
            query: {
                /** @description An instant, or a day for its end. Now by default. */
                at?: string;
                entity_type: string;
                entity_id: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["EntityStateDto"];
                };
            };
        };
    };
    RevertController_preview: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RevertPreviewDto"];
                };
            };
        };
    };
    RevertController_revert: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RevertResultDto"];
                };
            };
        };
    };
    EventsController_ingest: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EventBatchDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IngestResultDto"];
                };
            };
        };
    };
    AlertRulesController_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AlertRuleList"];
                };
            };
        };
    };
    AlertRulesController_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateAlertRuleDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AlertRuleDto"];
                };
            };
        };
    };
    AlertRulesController_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    AlertRulesController_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateAlertRuleDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AlertRuleDto"];
                };
            };
        };
    };
    AlertsController_open: {
        parameters: {
            query?: {
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AlertList"];
                };
            };
        };
    };
    AlertsController_acknowledge: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    SavedSearchesController_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SavedSearchList"];
                };
            };
        };
    };
    SavedSearchesController_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateSavedSearchDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SavedSearchDto"];
                };
            };
        };
    };
    SavedSearchesController_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    FeedController_page: {
        parameters: {
            query?: {
                /** @description The last page's `meta.next_cursor`, or `latest`. Without it: from the start. */
                after?: string;
                limit?: number;
                /** @description The user or the impersonator: an exact name, or one that signs in to an account. */
                user?: string[];
                /** @description `delete` and `restore` also match the bulk operations of those names. */
                action?: string[];
                /** @description Any of these types. */
                entity_type?: string[];
                /** @description `success`, `failure` or `denied`. */
                outcome?: string[];
                /** @description `panel`, or the name of an import or of a system that sends events. */
                source?: string[];
                /** @description An address or a CIDR, v4 or v6. */
                ip?: string[];
                /** @description Tells apart users who have had the same name. */
                user_id?: string;
                /** @description Also matches bulk entries with this target. */
                entity_id?: string;
                /** @description The `X-Request-Id` of the response. */
                request_id?: string;
                /** @description An instant, or a day in the panel's time zone. Without `from` and `to`: the last 7 days. */
                from?: string;
                /** @description An instant (exclusive) or a day (inclusive). */
                to?: string;
                /** @description Part of the description, in any case; or the whole name of a bulk entry's target. */
                q?: string;
                /** @description The `field` of a change, in the entry or in a bulk entry's successful target. A creation or a deletion lists every field that has a value. */
                changed?: string[];
                /** @description `create`, `update`, `delete` or `restore`, singly or in bulk. Any other bulk operation is an `update`. */
                effect?: string[];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FeedPageDto"];
                };
            };
        };
    };
    WebhooksController_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookList"];
                };
            };
        };
    };
    WebhooksController_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateWebhookDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookWithSecretDto"];
                };
            };
        };
    };
    WebhooksController_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookDto"];
                };
            };
        };
    };
    WebhooksController_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    WebhooksController_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateWebhookDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookDto"];
                };
            };
        };
    };
    WebhooksController_rotateSecret: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookWithSecretDto"];
                };
            };
        };
    };
    WebhooksController_test: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DeliveryResultDto"];
                };
            };
        };
    };
    ContextController_get: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ExplorerContextDto"];
                };
            };
        };
    };
    EntryController_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["EntryDto"];
                };
            };
        };
    };
    EntryController_items: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The previous page's `meta.next_cursor`. */
                cursor?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BulkItemList"];
                };
            };
        };
    };
    SettingsController_get: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SettingsDto"];
                };
            };
        };
    };
    SettingsController_update: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateSettingsDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SettingsDto"];
                };
            };
        };
    };
    SettingsController_denylist: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The deny-list as an nginx include. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
        };
    };
    PermissionGroupsController_list: {
        parameters: {
            query?: {
                page?: number;
                /** @description 50 by default. */
                limit?: number;
                /** @description Part of a name, in any case. */
                q?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PermissionGroupList"];
                };
            };
        };
    };
    PermissionGroupsController_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreatePermissionGroupDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PermissionGroupDto"];
                };
            };
        };
    };
    PermissionGroupsController_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PermissionGroupDto"];
                };
            };
        };
    };
    PermissionGroupsController_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    PermissionGroupsController_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdatePermissionGroupDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PermissionGroupDto"];
                };
            };
        };
    };
    ResellersController_list: {
        parameters: {
            query?: {
                page?: number;
                /** @description 50 by default. */
                limit?: number;
                /** @description Part of a name, in any case. */
                q?: string;
                /** @description Only those directly below it. */
                parent_id?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ResellerList"];
                };
            };
        };
    };
    ResellersController_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateResellerDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ResellerDto"];
                };
            };
        };
    };
    ResellersController_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ResellerDetailDto"];
                };
            };
        };
    };
    ResellersController_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    ResellersController_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateResellerDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ResellerDto"];
                };
            };
        };
    };
    ResellersController_changeBalance: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BalanceChangeDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ResellerDto"];
                };
            };
        };
    };
    UsersController_list: {
        parameters: {
            query?: {
                page?: number;
                /** @description 50 by default. */
                limit?: number;
                /** @description Part of a name, in any case. */
                q?: string;
                user_type?: "admin" | "reseller" | "sub_reseller" | "support" | "collector";
                reseller_id?: number;
                permission_group_id?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UserList"];
                };
            };
        };
    };
    UsersController_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateUserDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UserDto"];
                };
            };
        };
    };
    UsersController_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UserDto"];
                };
            };
        };
    };
    UsersController_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    UsersController_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateUserDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UserDto"];
                };
            };
        };
    };
    UsersController_resetTwoFactor: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    ApiKeysController_list: {
        parameters: {
            query?: {
                page?: number;
                /** @description 50 by default. */
                limit?: number;
                /** @description Part of a name, in any case. */
                q?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ApiKeyList"];
                };
            };
        };
    };
    ApiKeysController_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateApiKeyDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewApiKeyDto"];
                };
            };
        };
    };
    ApiKeysController_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ApiKeyDto"];
                };
            };
        };
    };
    ApiKeysController_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    ApiKeysController_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateApiKeyDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ApiKeyDto"];
                };
            };
        };
    };
    AuthController_login: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LoginDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignedInDto"];
                };
            };
        };
    };
    AuthController_logout: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description An empty object. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": Record<string, never>;
                };
            };
        };
    };
    AuthController_me: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MeDto"];
                };
            };
        };
    };
    AuthController_impersonate: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ImpersonateDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignedInDto"];
                };
            };
        };
    };
    AuthController_stopImpersonating: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignedInDto"];
                };
            };
        };
    };
    CredentialsController_changePassword: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ChangePasswordDto"];
            };
        };
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    CredentialsController_setUp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ConfirmPasswordDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TwoFactorSetupDto"];
                };
            };
        };
    };
    CredentialsController_enable: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TwoFactorCodeDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecoveryCodesDto"];
                };
            };
        };
    };
    CredentialsController_renewRecoveryCodes: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ConfirmPasswordDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecoveryCodesDto"];
                };
            };
        };
    };
    CredentialsController_disable: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ConfirmPasswordDto"];
            };
        };
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    LockoutsController_list: {
        parameters: {
            query?: {
                page?: number;
                /** @description 50 by default. */
                limit?: number;
                /** @description Part of a name, in any case. */
                q?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LockoutList"];
                };
            };
        };
    };
    LockoutsController_unlock: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    SubscribersController_list: {
        parameters: {
            query?: {
                page?: number;
                /** @description 50 by default. */
                limit?: number;
                /** @description Look among deleted subscribers. */
                archived?: boolean;
                /** @description Part of a username, name, email or phone. */
                q?: string;
                status?: "active" | "inactive" | "expired" | "stopped";
                service_id?: number;
                reseller_id?: number;
                nas_id?: number;
                /** @description Expires on or after this day. */
                expires_from?: string;
                /** @description Expires on or before this day. */
                expires_to?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SubscriberList"];
                };
            };
        };
    };
    SubscribersController_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateSubscriberDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SubscriberDto"];
                };
            };
        };
    };
    SubscribersController_get: {
        parameters: {
            query?: {
                /** @description Look among deleted subscribers. */
                archived?: boolean;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SubscriberDto"];
                };
            };
        };
    };
    SubscribersController_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    SubscribersController_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateSubscriberDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SubscriberDto"];
                };
            };
        };
    };
    SubscribersController_restore: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SubscriberDto"];
                };
            };
        };
    };
    SubscribersController_renew: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SubscriberDto"];
                };
            };
        };
    };
    BulkController_run: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BulkRequestDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BulkResultDto"];
                };
            };
        };
    };
    BulkController_history: {
        parameters: {
            query?: {
                page?: number;
                /** @description 50 by default. */
                limit?: number;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BulkHistoryList"];
                };
            };
        };
    };
    ServicesController_list: {
        parameters: {
            query?: {
                page?: number;
                /** @description 50 by default. */
                limit?: number;
                /** @description Part of a name, in any case. */
                q?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ServiceList"];
                };
            };
        };
    };
    ServicesController_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateServiceDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ServiceDto"];
                };
            };
        };
    };
    ServicesController_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ServiceDto"];
                };
            };
        };
    };
    ServicesController_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    ServicesController_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateServiceDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ServiceDto"];
                };
            };
        };
    };
    NasController_list: {
        parameters: {
            query?: {
                page?: number;
                /** @description 50 by default. */
                limit?: number;
                /** @description Part of a name, in any case. */
                q?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NasList"];
                };
            };
        };
    };
    NasController_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateNasDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NasDto"];
                };
            };
        };
    };
    NasController_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NasDto"];
                };
            };
        };
    };
    NasController_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    NasController_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateNasDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NasDto"];
                };
            };
        };
    };
    InvoicesController_list: {
        parameters: {
            query?: {
                page?: number;
                /** @description 50 by default. */
                limit?: number;
                /** @description Part of a name, in any case. */
                q?: string;
                status?: "unpaid" | "paid" | "void";
                subscriber_id?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InvoiceList"];
                };
            };
        };
    };
    InvoicesController_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateInvoiceDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InvoiceDto"];
                };
            };
        };
    };
    InvoicesController_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InvoiceDto"];
                };
            };
        };
    };
    InvoicesController_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    InvoicesController_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateInvoiceDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InvoiceDto"];
                };
            };
        };
    };
    TicketsController_list: {
        parameters: {
            query?: {
                page?: number;
                /** @description 50 by default. */
                limit?: number;
                /** @description Part of a name, in any case. */
                q?: string;
                status?: "open" | "pending" | "resolved" | "closed";
                subscriber_id?: number;
                assignee_id?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TicketList"];
                };
            };
        };
    };
    TicketsController_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateTicketDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TicketDto"];
                };
            };
        };
    };
    TicketsController_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TicketDto"];
                };
            };
        };
    };
    TicketsController_delete: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    TicketsController_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UpdateTicketDto"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TicketDto"];
                };
            };
        };
    };
    TicketsController_replies: {
        parameters: {
            query?: {
                page?: number;
                /** @description 50 by default. */
                limit?: number;
                /** @description Part of a name, in any case. */
                q?: string;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TicketReplyList"];
                };
            };
        };
    };
    TicketsController_reply: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreateTicketReplyDto"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TicketReplyDto"];
                };
            };
        };
    };
}

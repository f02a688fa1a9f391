export const USER_TYPES = ['admin', 'reseller', 'sub_reseller', 'support', 'collector'] as const;
export type UserType = (typeof USER_TYPES)[number];

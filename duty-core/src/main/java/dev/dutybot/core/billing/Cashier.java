package dev.dutybot.core.billing;

/** The port to the payment service. Each request is queued in the calling transaction, and is safe to repeat. */
public interface Cashier {
    /** Gives the payer the means to subscribe. */
    void invoice(Order order, Price price);

    /** Has the service follow what the ledger says of the subscription's renewals, as of when it is told. */
    void updateRenewals(String subscription);

    /** The outcome goes to {@link Refunds}. */
    void refund(Payment payment);
}

package io.hwspring.cloud.test.shop;

import org.springframework.stereotype.Component;

/** A component that has nothing to do with the cloud. */
@Component
class Checkout {}

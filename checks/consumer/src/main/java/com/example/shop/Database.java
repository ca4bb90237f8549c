package com.example.shop;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

/** Stands for a data source, whose password is in a secret. */
@Component
@Profile("database")
record Database(@Value("${shop.database.password}") String password) {}

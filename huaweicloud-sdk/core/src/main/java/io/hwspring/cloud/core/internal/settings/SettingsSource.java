package io.hwspring.cloud.core.internal.settings;

/** Implemented by a customizer that brings settings for which the public builder has no method. */
public interface SettingsSource {

    void addTo(CloudSettings settings);
}

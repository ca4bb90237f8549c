$version: "2"

namespace io.hwspring.cloud.cdn

use io.hwspring.cloud.common#Secret
use io.hwspring.cloud.common#StringList
use io.hwspring.cloud.traits#joined
use io.hwspring.cloud.traits#singular
use io.hwspring.cloud.traits#spelt

/// What a list of clients means.
enum AccessMode {
    OFF = "off"
    DENY_LISTED = "black"
    ALLOW_LISTED = "white"
}

/// Admits clients by their address.
structure IpAccess {
    @required
    @jsonName("type")
    mode: AccessMode

    /// Up to 500 addresses or CIDR ranges.
    @jsonName("value")
    @joined(",")
    @singular("address")
    addresses: StringList
}

/// Admits clients by their `Referer` header.
structure RefererAccess {
    @required
    @jsonName("type")
    mode: AccessMode

    /// Up to 500 names or addresses, with wildcards and ports if need be.
    @jsonName("value")
    @joined(",")
    hosts: StringList

    /// Whether a request without the header counts as listed.
    includeEmpty: Boolean
}

/// Admits clients by their `User-Agent` header.
structure UserAgentAccess {
    @required
    @jsonName("type")
    mode: AccessMode

    /// Each of up to 100 characters.
    @jsonName("ua_list")
    patterns: StringList

    /// The patterns as one text with commas. It is ignored beside `patterns`.
    @jsonName("value")
    patternText: String

    /// Whether a request without the header counts as listed.
    includeEmpty: Boolean
}

/// Admits clients by where they are.
structure AreaAccessRule {
    @required
    @jsonName("type")
    mode: AccessMode

    @required
    @jsonName("content_type")
    scope: AreaRuleScope

    @jsonName("content_value")
    @joined(",")
    paths: StringList

    /// Huawei's location codes, such as `IE`, or `CN_IN` for mainland China.
    @required
    @jsonName("area")
    @joined(",")
    areas: StringList

    /// IP addresses that the rule leaves alone.
    @jsonName("exception_ip")
    exemptAddresses: String
}

list AreaAccessRuleList {
    member: AreaAccessRule
}

/// Which files an area rule covers.
enum AreaRuleScope {
    ALL = "all"
    DIRECTORY = "file_directory"
    FULL_PATH = "file_path"
}

/// Serves only URLs that carry a valid signature.
structure UrlSigning {
    @required
    @jsonName("status")
    @spelt(["on", "off"])
    enabled: Boolean

    @jsonName("type")
    scheme: SigningScheme

    @jsonName("sign_method")
    algorithm: SigningAlgorithm

    /// From 6 to 32 letters and digits.
    key: Secret

    backupKey: Secret

    /// At most 365 days.
    @jsonName("expire_time")
    validitySeconds: Integer

    @jsonName("match_type")
    scope: SigningScope

    /// With their dots, for a scope other than `ALL`.
    @jsonName("match_rule")
    @joined(",")
    extensions: StringList

    @jsonName("sign_arg")
    signatureParameter: String

    /// For the scheme `C2`. `timestamp` by default.
    @jsonName("time_arg")
    timeParameter: String

    timeFormat: SigningTimeFormat

    @jsonName("inherit_config")
    inheritance: SigningInheritance
}

/// Huawei's layouts of a signed URL.
enum SigningScheme {
    A = "type_a"
    B = "type_b"
    C1 = "type_c1"
    C2 = "type_c2"
}

/// The hash of a URL's signature.
enum SigningAlgorithm {
    MD5 = "md5"
    SHA256 = "sha256"
}

/// Which files need a signature.
enum SigningScope {
    ALL = "all"
    LISTED_EXTENSIONS = "include_file_extension"
    OTHER_EXTENSIONS = "exclude_file_extension"
}

/// How a signed URL spells its time. Schemes A and B are decimal, and C1 is hexadecimal.
enum SigningTimeFormat {
    DECIMAL = "dec"
    HEXADECIMAL = "hex"
}

/// Signs the segments that a video playlist names.
structure SigningInheritance {
    @required
    @jsonName("status")
    @spelt(["on", "off"])
    enabled: Boolean

    /// `m3u8`, `mpd` or both.
    @jsonName("inherit_type")
    @joined(",")
    playlistTypes: StringList

    @jsonName("inherit_time_type")
    time: InheritedTime
}

/// The time in a segment's signature.
enum InheritedTime {
    NOW = "sys_time"
    PLAYLIST = "parent_url_time"
}

/// Asks a server of yours whether to serve each request.
structure RemoteAuth {
    @required
    @jsonName("remote_authentication")
    @spelt(["on", "off"])
    enabled: Boolean

    @jsonName("remote_auth_rules")
    rule: RemoteAuthRule
}

/// How the authenticating server is asked, and what its answers mean.
structure RemoteAuthRule {
    @required
    @jsonName("auth_server")
    serverUrl: String

    @required
    @jsonName("request_method")
    method: RemoteAuthMethod

    @required
    @jsonName("file_type_setting")
    scope: RemoteAuthScope

    /// Without their dots, for the scope `LISTED_EXTENSIONS`.
    @jsonName("specified_file_type")
    @joined("|")
    extensions: StringList

    @required
    @jsonName("reserve_args_setting")
    parameterForwarding: ParameterForwarding

    @jsonName("reserve_args")
    @joined("|")
    forwardedParameters: StringList

    @jsonName("add_custom_args_rules")
    customParameters: RemoteAuthValueList

    @required
    @jsonName("reserve_headers_setting")
    headerForwarding: HeaderForwarding

    @jsonName("reserve_headers")
    @joined("|")
    forwardedHeaders: StringList

    @jsonName("add_custom_headers_rules")
    customHeaders: RemoteAuthValueList

    /// The HTTP status with which the server admits a request.
    @required
    @jsonName("auth_success_status")
    successStatus: String

    /// The HTTP status with which the server refuses one.
    @required
    @jsonName("auth_failed_status")
    failureStatus: String

    /// The HTTP status that a refused client gets.
    @required
    @jsonName("response_status")
    refusalStatus: String

    /// 0, or from 50 to 3000.
    @required
    @jsonName("timeout")
    timeoutMillis: Integer

    @required
    timeoutAction: TimeoutAction
}

/// The HTTP method with which the authenticating server is asked.
enum RemoteAuthMethod {
    GET
    POST
    HEAD
}

/// Which files the authenticating server is asked about.
enum RemoteAuthScope {
    ALL = "all"
    LISTED_EXTENSIONS = "specific_file"
}

/// Which query parameters the authenticating server sees.
enum ParameterForwarding {
    ALL = "reserve_all_args"
    LISTED = "reserve_specific_args"
    NONE = "ignore_all_args"
}

/// Which headers the authenticating server sees.
enum HeaderForwarding {
    ALL = "reserve_all_headers"
    LISTED = "reserve_specific_headers"
    NONE = "ignore_all_headers"
}

/// A further parameter or header for the authenticating server.
structure RemoteAuthValue {
    @required
    type: RemoteAuthValueType

    @required
    @jsonName("key")
    name: String

    @required
    value: Secret
}

list RemoteAuthValueList {
    member: RemoteAuthValue
}

/// How a value for the authenticating server is read.
enum RemoteAuthValueType {
    LITERAL = "custom_var"
    NGINX_VARIABLE = "nginx_preset_var"
}

/// What happens to a request when the authenticating server is too slow.
enum TimeoutAction {
    ALLOW = "pass"
    DENY = "forbid"
}

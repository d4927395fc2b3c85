import type { Ini } from '../site/run-php';

/** PHP's settings beside real plugins. Some plugins bypass WordPress's HTTP API, so PHP itself cannot open a connection. */
export const INI: Ini = {
	allow_url_fopen: 0,
	disable_functions:
		'curl_exec,curl_multi_exec,fsockopen,pfsockopen,stream_socket_client,socket_connect,gethostbyname,gethostbynamel,dns_get_record,mail',
	memory_limit: '512M',
	'opcache.memory_consumption': 1024,
	'opcache.max_accelerated_files': 50_000,
	'opcache.interned_strings_buffer': 64,
};

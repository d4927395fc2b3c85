// One script for all blocks. PHP enqueues it in the editor, so that no visitor's page pays for registering it.
import './parent';
import './parent-link';
import './public-posts';
import './section-loop';

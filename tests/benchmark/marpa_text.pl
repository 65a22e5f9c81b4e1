# Recognises standard input with the scanless grammar in a file. It dies if the text is rejected.
use strict;
use warnings;
use Marpa::R2;

local $/;
open my $file, '<', $ARGV[0] or die $!;
my ($source, $text) = (scalar <$file>, scalar <STDIN>);
my $recognizer = Marpa::R2::Scanless::R->new({ grammar => Marpa::R2::Scanless::G->new({ source => \$source }) });
$recognizer->read(\$text);
my ($from) = $recognizer->last_completed('start');
die "rejected\n" unless defined $from && $from == 0;

package blog.daybook.server;

import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.EnableScheduling;

/** Background work belongs to a serving node. A command does its one job and ends. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnExpression("${server.port:0} >= 0")
@EnableScheduling
class SchedulingConfiguration {}
